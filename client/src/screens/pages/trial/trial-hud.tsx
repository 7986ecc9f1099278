import { computed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Scene } from '../../../frame/frame.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { TouchControls } from '../../features/controls/touch-controls.tsx';
import { Speed } from '../../features/hud/gauges.tsx';
import '../../features/hud/hud.css';
import { LapTimes } from '../../features/hud/lap-times.tsx';
import { Minimap } from '../../features/hud/minimap.tsx';
import { Banner, StartLights } from '../../features/hud/moments.tsx';
import { FaultNote, FirstRaceHint, ResetHint, SettingNote } from '../../features/hud/notes.tsx';
import type { Readouts } from '../../features/hud/readouts.ts';
import { MedalPicture } from '../../features/records/medals.tsx';
import './trial.css';
import { GHOST_COLOUR, type Ghost, type Trial } from './trial.ts';
import type { Verdict } from './verdict.ts';

const RESET_TITLE = 'Restart';

interface TrialHudProps {
  trial: Trial;
  scene: Scene;
  own: EntrantView;
  ghost: Ghost | undefined;
  verdict: Verdict | undefined;
  bestS: number | undefined;
  readouts: Readouts;
  /** In the place of a race's timing tower. */
  children: ComponentChildren;
}

export function TrialHud({ trial, scene, own, ghost, verdict, bestS, readouts, children }: TrialHudProps): JSX.Element {
  const isRunUp = own.lapFault === 'run-up';
  const clock = useMemo(() => {
    const isTimed = computed(() => trial.room.value.entrants.at(0)?.lapFault !== 'run-up');
    return { raceTimeS: computed(() => (isTimed.value ? readouts.raceTimeS.value : 0)), deltaS: trial.deltaS };
  }, [trial, readouts]);
  const rivals = ghost ? [{ ...ghost.lap.cars[0], slot: 1, colour: GHOST_COLOUR, lapTimesS: [] }] : [];
  const shouldRestart = (own.lapFault !== '' && !isRunUp) || own.wrongWay || readouts.stuck.value;
  return (
    <div class="hud">
      <div class="hud-order">{children}</div>
      <div class="hud-centre">
        <StartLights readouts={readouts} />
        {own.wrongWay ? (
          <Banner kind="wrong-way" title="Wrong way" detail="Turn round" />
        ) : (
          verdict && <LapMoment verdict={verdict} />
        )}
        {isRunUp && <p class="hud-note">The clock starts at the line</p>}
        <FaultNote fault={own.lapFault} />
        {shouldRestart && <ResetHint purpose="restart" />}
        <SettingNote />
      </div>
      <LapTimes entrant={own} field={[own, ...rivals]} readouts={clock} bestS={bestS ?? null} />
      <Minimap track={scene.track} entrants={[own, ...rivals]} readouts={readouts} />
      <div class="hud-foot">
        <FirstRaceHint readouts={readouts} resetTitle={RESET_TITLE} />
      </div>
      <Speed readouts={readouts} />
      <TouchControls resetTitle={RESET_TITLE} />
    </div>
  );
}

function LapMoment({ verdict: { kind, title, detail, medal } }: { verdict: Verdict }): JSX.Element {
  return (
    <div class="lap-moment">
      {medal && <MedalPicture medal={medal} />}
      <Banner kind={medal ? `${kind} ${medal}` : kind} title={title} detail={detail} />
    </div>
  );
}
