import type { JSX } from 'preact';
import type { Scene } from '../../../frame/frame.ts';
import { device } from '../../../input/device.ts';
import '../hud/hud.css';
import { StartLights } from '../hud/moments.tsx';
import type { Readouts } from '../hud/readouts.ts';
import { describeScene } from '../stage/track-intro.tsx';
import './flight-caption.css';

const SKIP_HINTS = { keyboard: 'Press any key to skip', gamepad: 'Press any button to skip', touch: 'Tap to skip' };

export function FlightCaption({ scene, readouts }: { scene: Scene; readouts: Readouts }): JSX.Element {
  return (
    <>
      <div class="hud">
        <div class="hud-centre">
          <StartLights readouts={readouts} />
        </div>
      </div>
      <div class="flight-caption">
        <div>
          <h2 dir="auto">{scene.track.data.name}</h2>
          <p class="label">{describeScene(scene)}</p>
        </div>
        <p>{SKIP_HINTS[device.value]}</p>
      </div>
    </>
  );
}
