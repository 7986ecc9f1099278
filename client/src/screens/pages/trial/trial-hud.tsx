import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { SECTOR_COUNT } from '../../../../../shared/src/track/track.ts';
import type { Scene } from '../../../frame/frame.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { TouchControls } from '../../features/controls/touch-controls.tsx';
import { CarSpot } from '../../features/hud/car-spot.tsx';
import { Speed } from '../../features/hud/gauges.tsx';
import '../../features/hud/hud.css';
import { LapTimes } from '../../features/hud/lap-times.tsx';
import { Minimap } from '../../features/hud/minimap.tsx';
import { Banner, PauseNote, StartLights } from '../../features/hud/moments.tsx';
import { FirstRaceHint, GuideHint, MishapNotes, ResetHint, SettingNote } from '../../features/hud/notes.tsx';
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
  const clock = { raceTimeS: readouts.raceTimeS, deltaS: trial.deltaS };
  // A new best becomes the ghost at once, but the sectors on show keep the ghost that they were driven against.
  const raced = useMemo(() => ghost, [Math.ceil(own.splitsS.length / SECTOR_COUNT)]);
  const field = raced ? [own, { ...raced.lap.cars[0], lapTimesS: [] }] : [own];
  const marked = ghost ? [own, { slot: 1, colour: GHOST_COLOUR }] : [own];
  const shouldRestart = (own.lapFault !== '' && !isRunUp) || own.wrongWay || readouts.stuck.value;
  return (
    <div class="hud">
      <CarSpot readouts={readouts} isOwn={false} />
      <div class="hud-order">{children}</div>
      <div class="hud-centre">
        <StartLights readouts={readouts} />
        <PauseNote view={trial.room.value} />
        {own.wrongWay ? (
          <Banner kind="wrong-way" title="Wrong way" detail="Turn round" />
        ) : (
          verdict && <LapMoment verdict={verdict} />
        )}
        {verdict?.nextMedal && <p class="hud-note">{verdict.nextMedal}</p>}
        {isRunUp && <p class="hud-note">The clock starts at the line</p>}
        <MishapNotes own={own} readouts={readouts} />
        {shouldRestart && <ResetHint purpose="restart" />}
        <SettingNote />
      </div>
      <LapTimes
        entrant={own}
        field={field}
        toLineM={isRunUp ? trial.toLineM : undefined}
        readouts={clock}
        bestS={bestS ?? null}
      />
      <Minimap track={scene.track} entrants={marked} readouts={readouts} />
      <div class="hud-foot">
        <GuideHint />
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
