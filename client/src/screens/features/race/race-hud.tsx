import type { ComponentChildren, JSX } from 'preact';
import { modeInfo } from '../../../../../shared/src/protocol/modes.ts';
import type { Scene } from '../../../frame/frame.ts';
import { device } from '../../../input/device.ts';
import { firstPadBinding, itemButtonName } from '../../../input/gamepad.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import { modeOf, type RaceView } from '../../../net/room-view.ts';
import { lazyPart } from '../../blocks/ui/lazy-part.tsx';
import { keyName } from '../controls/key-names.ts';
import { TouchControls } from '../controls/touch-controls.tsx';
import { CarSpot } from '../hud/car-spot.tsx';
import { Speed, Standing } from '../hud/gauges.tsx';
import { LapTimes } from '../hud/lap-times.tsx';
import { Minimap } from '../hud/minimap.tsx';
import { PauseNote, StartLights } from '../hud/moments.tsx';
import { FirstRaceHint, ForecastNote, GuideHint, Notes, SettingNote } from '../hud/notes.tsx';
import { TyreGauge } from '../pits/tyre-gauge.tsx';
import { hudOf } from './mode-huds.ts';
import { QualifyingNote } from './qualifying.tsx';
import { entrantsOnTrack, ownEntrant, type RaceViewer } from './race-viewer.ts';
import { SpectatorBar } from './spectator-bar.tsx';
import { TimingTower } from './timing-tower.tsx';
import '../hud/hud.css';

const CommentaryFeed = lazyPart(async () => (await import('./commentary-feed.tsx')).CommentaryFeed);

interface RaceHudProps {
  view: RaceView;
  scene: Scene;
  viewer: RaceViewer;
  /** The bots' pace is matched to the players'. */
  isMatched?: boolean;
  /** More buttons for a spectator. */
  children?: ComponentChildren;
}

export function RaceHud({ view, scene, viewer, isMatched, children }: RaceHudProps): JSX.Element {
  const { readouts } = viewer;
  const ModeHud = hudOf(modeOf(view));
  const isRacing = viewer.isRacing.value;
  const own = ownEntrant(view);
  const followed = isRacing ? own : view.entrants.find((entrant) => entrant.slot === readouts.slot.value);
  const leader = view.entrants.find((entrant) => entrant.position === 1) ?? view.entrants[0];
  // Qualifying shows the time left itself.
  const notesView = view.isQualifying ? { ...view, secondsLeft: undefined } : view;
  const toLineM = followed?.lapFault === 'run-up' ? viewer.toLineM : undefined;
  return (
    <div class={isRacing ? 'hud' : 'hud watching'}>
      <CarSpot readouts={readouts} isOwn={isRacing} />
      <div class="hud-order">
        <Standing view={view} entrant={followed ?? leader} />
        <TimingTower
          entrants={view.entrants}
          followed={followed}
          onFollow={isRacing ? undefined : (slot) => viewer.watch(slot)}
        />
        {followed && (
          <TyreGauge entrant={followed} readouts={readouts} button={isRacing ? viewer.tyreButton : undefined} />
        )}
      </div>
      <div class="hud-centre">
        <StartLights readouts={readouts} />
        <PauseNote view={view} />
        <ModeHud view={view} own={own} readouts={readouts} itemKey={itemKey()} />
        <QualifyingNote view={view} own={own} />
        <Notes view={notesView} own={isRacing ? own : undefined} readouts={readouts} />
        <ForecastNote forecast={readouts.forecast} />
        {!isRacing && own?.finishS === undefined && !view.isQualifying && (
          <CommentaryFeed view={view} readouts={readouts} />
        )}
        <SettingNote />
      </div>
      {followed && <LapTimes key={followed.slot} entrant={followed} field={view.entrants} {...{ readouts, toLineM }} />}
      <Minimap track={scene.track} hasPitLane={scene.hasPitLane} entrants={entrantsOnTrack(view)} readouts={readouts} />
      <div class="hud-foot">
        {isRacing && <GuideHint />}
        {isRacing ? (
          <FirstRaceHint readouts={readouts} />
        ) : (
          <SpectatorBar {...{ followed, viewer, isMatched, children }} />
        )}
      </div>
      {followed && <Speed readouts={readouts} />}
      {isRacing && <TouchControls hasItem={modeInfo(modeOf(view)).hasItems ? readouts.item.value !== '' : undefined} />}
    </div>
  );
}

function itemKey(): string | undefined {
  if (device.value === 'gamepad') return itemButtonName(firstPadBinding());
  const code = bindings.value.item.find(Boolean);
  return device.value === 'keyboard' && code ? keyName(code) : undefined;
}
