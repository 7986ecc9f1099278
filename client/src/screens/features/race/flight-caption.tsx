import type { JSX } from 'preact';
import type { Scene } from '../../../frame/frame.ts';
import { device } from '../../../input/device.ts';
import { describeScene } from '../stage/track-intro.tsx';
import './flight-caption.css';

const SKIP_HINTS = { keyboard: 'Press any key to skip', gamepad: 'Press any button to skip', touch: 'Tap to skip' };

export function FlightCaption({ scene }: { scene: Scene }): JSX.Element {
  return (
    <div class="flight-caption">
      <div>
        <h2 dir="auto">{scene.track.data.name}</h2>
        <p class="label">{describeScene(scene)}</p>
      </div>
      <p role="status">{SKIP_HINTS[device.value]}</p>
    </div>
  );
}
