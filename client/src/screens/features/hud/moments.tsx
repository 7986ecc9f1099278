import type { JSX } from 'preact';
import { bestLapTime } from '../../../../../shared/src/race/laps.ts';
import { START_LIGHTS } from '../../../audio/cues.ts';
import type { EntrantView, RaceView } from '../../../net/room-view.ts';
import { formatTime, ordinal } from '../../blocks/ui/format.ts';
import './moments.css';
import type { Readouts } from './readouts.ts';
import { lapStart } from './timing.ts';

const MOMENT_S = 3;

export function StartLights({ readouts }: { readouts: Readouts }): JSX.Element | null {
  const lights = readouts.lights.value;
  if (lights === undefined) return null;
  const label = lights === 'go' ? 'Go!' : lights > 0 ? String(START_LIGHTS + 1 - lights) : 'Get ready';
  return (
    <div class="start-lights hud-box" role="status">
      <div>
        {Array.from({ length: START_LIGHTS }, (_, i) => (
          <span key={i} class={lights === 'go' ? 'green' : i < lights ? 'red' : ''} />
        ))}
      </div>
      <b class="display">{label}</b>
    </div>
  );
}

/** What a mode's part of the HUD is given. A spectator has no car of their `own`. */
export interface ModeHudProps extends Omit<MomentProps, 'own'> {
  own: EntrantView | undefined;
  /** What the driver presses to use an item; undefined on a touch screen, which has a button. */
  itemKey?: string;
}

export interface MomentProps {
  view: RaceView;
  own: EntrantView;
  readouts: Readouts;
}

/** The one thing that a driver most needs to know, in large letters. */
export function Moment({ view, own, readouts }: ModeHudProps): JSX.Element | null {
  if (!own) return null;
  if (own.finishS !== undefined && view.isQualifying) {
    const title = own.position === 1 ? 'Pole position' : `Qualified ${ordinal(own.position)}`;
    return <Banner kind="lap" title={title} detail={formatTime(own.finishS)} />;
  }
  if (own.finishS !== undefined) {
    const title = own.position === 1 ? 'You win!' : `Finished ${ordinal(own.position)}`;
    return <Banner kind="finish" title={title} detail={formatTime(own.finishS)} />;
  }
  if (own.wrongWay) return <Banner kind="wrong-way" title="Wrong way" detail="Turn round" />;

  const lap = own.lapTimesS.length;
  if (lap === 0 || readouts.raceTimeS.value > lapStart(own, lap) + MOMENT_S) return null;
  const lastS = own.lapTimesS[lap - 1];
  const detail = `${lap > 1 && lastS === bestLapTime(own) ? 'Best lap' : `Lap ${lap} in`} ${formatTime(lastS)}`;
  return <Banner kind="lap" title={lap === view.laps - 1 ? 'Final lap' : `Lap ${lap + 1}`} detail={detail} />;
}

export function Banner({ kind, title, detail }: { kind: string; title: string; detail: string }): JSX.Element {
  return (
    <p key={kind} class={`moment ${kind}`} role="status">
      <strong>{title}</strong> {detail}
    </p>
  );
}

/** Says that the race is paused, and then counts it back in. */
export function PauseNote({ view }: { view: Pick<RaceView, 'isPaused' | 'resumeInS'> }): JSX.Element | null {
  if (view.isPaused) return <Banner kind="lap" title="Paused" detail="The race is waiting for you" />;
  return view.resumeInS ? <Banner kind="lap" title={String(view.resumeInS)} detail="Get ready" /> : null;
}
