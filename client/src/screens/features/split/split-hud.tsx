import type { JSX } from 'preact';
import type { Scene } from '../../../frame/frame.ts';
import { formatTime } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { Minimap } from '../hud/minimap.tsx';
import { PauseNote, StartLights } from '../hud/moments.tsx';
import { ForecastNote, SettingNote } from '../hud/notes.tsx';
import { entrantsOnTrack } from '../race/race-viewer.ts';
import type { Couch } from './couch.ts';
import { PaneHud, placed } from './pane-hud.tsx';
import type { SplitViewer } from './split-viewer.ts';
import '../hud/hud.css';
import './split-hud.css';

interface SplitHudProps {
  couch: Couch;
  viewer: SplitViewer;
  scene: Scene;
}

/** A small HUD in each pane, and what all of them share: the map, the lights and the clock. */
export function SplitHud({ couch, viewer, scene }: SplitHudProps): JSX.Element {
  const players = couch.players.value;
  const { columns, rows, panes, spare } = viewer.layout.value;
  const { readouts, session } = couch.owner;
  const view = session.room.value;
  const slots = players.map((player) => player.session.room.value.ownSlot);
  const map = (
    <Minimap
      track={scene.track}
      hasPitLane={scene.hasPitLane}
      entrants={entrantsOnTrack(view)}
      readouts={readouts}
      marked={slots}
    />
  );
  // The first pane's last corner: no camera puts its car in a corner.
  const corner = {
    left: `${100 / columns}%`,
    top: `${100 / rows}%`,
    translate: `${columns > 1 ? -50 : -100}% ${rows > 1 ? -50 : -100}%`,
  };
  return (
    <>
      {players.map((player, i) => (
        <PaneHud key={player.seat} couch={couch} player={player} pane={panes[i]} />
      ))}
      <div class="hud shared">
        <div class={spare ? 'split-map spare' : 'split-map'} style={spare ? placed(spare) : corner}>
          {map}
        </div>
        <div class={rows > 1 ? 'split-notes between' : 'split-notes'}>
          <StartLights readouts={readouts} />
          <PauseNote view={view} />
          {view.phase === 'race' && !view.isQualifying && view.secondsLeft !== undefined && (
            <p class="hud-note" role="timer">
              <Icon name="flag" /> Race ends in <b>{formatTime(view.secondsLeft, 0)}</b>
            </p>
          )}
          <ForecastNote forecast={readouts.forecast} />
          <SettingNote />
        </div>
      </div>
    </>
  );
}
