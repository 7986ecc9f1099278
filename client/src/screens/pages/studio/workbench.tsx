import { useComputed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useLayoutEffect, useMemo } from 'preact/hooks';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { hasCity } from '../../../../../shared/src/world/world.ts';
import { IconButton } from '../../blocks/ui/button.tsx';
import { PLAIN_COLOURS } from '../../features/map/draw-track.ts';
import type { View } from '../../features/map/map-camera.ts';
import type { Pen } from '../../features/map/pen.ts';
import { ChartMark, ProfileCharts } from '../../features/map/profile-charts.tsx';
import { TrackMap } from '../../features/map/track-map.tsx';
import { trackShapes } from '../../features/map/track-shapes.ts';
import { useWorldShapes } from '../../features/map/use-world-shapes.ts';
import { drawPaddockGraph } from '../../features/map/world-shapes.ts';
import { useTrack } from '../../features/tracks/use-track.ts';
import { canRedo, canUndo, redo, undo, type Draft } from './draft.ts';
import { drawDrag, drawFormerEdges, drawHandles, drawRings } from './draw-editing.ts';
import { drawLaps } from './draw-laps.ts';
import { camera, dragged } from './editor.ts';
import { ImportPanel } from './import-panel.tsx';
import { isMendedShown, shownImport } from './importing.ts';
import { LapControls, LapMarks } from './lap-controls.tsx';
import { LapPlayer } from './lap-player.ts';
import { Messages } from './messages.tsx';
import { onEditKey, pointTool } from './point-tool.ts';
import { PointsPanel } from './points-panel.tsx';
import { drawStreets, onStreetKey, sketch, streetTool } from './street-tool.ts';
import { VerdictPanel } from './verdict-panel.tsx';
import { verdict } from './verdict.ts';
import { isGraphShown } from './world-editing.ts';
import { WorldPanels } from './world-panel.tsx';

const POINT_KEYS = 'Track editor. N and P select a point, the arrows move it, A adds one and Delete removes it.';
const STREET_KEYS = 'Street editor. The arrows move the map, A adds a point at its middle and Enter ends the street.';

/** The draft in hand: its map, profiles, verdict and points. */
export function Workbench({ draft }: { draft: Draft }): JSX.Element {
  const { track, theme } = useTrack(draft.track);
  const colours = theme?.palette ?? PLAIN_COLOURS;
  const world = useWorldShapes(draft.track, theme);
  const isDrawingStreet = useComputed(() => sketch.value !== undefined).value;
  const formerEdges = useComputed(() => {
    const imported = shownImport.value;
    return imported?.mends.length && isMendedShown.value ? trackShapes(buildTrack(imported.before)).edges : undefined;
  });
  const cursorM = useSignal<number>();
  const player = useMemo(() => new LapPlayer(camera), []);
  useLayoutEffect(() => {
    player.reset(track);
    return () => player.pause();
  }, [track]);

  const overlay = useCallback(
    (pen: Pen, view: View): void => {
      if (isGraphShown.value && world.shapes) drawPaddockGraph(pen, view, world.shapes.paddock);
      if (theme && hasCity(theme, track)) drawStreets(pen, view);
      if (sketch.value) return;
      drawDrag(pen, view, track.data, colours.road);
      if (formerEdges.value) drawFormerEdges(pen, view, formerEdges.value);
      if (!dragged.value) drawLaps(pen, view, player.laps.value);
      // Among the waypoints, handles would only be more dots.
      if (dragged.value || !player.isPlaying.value) drawHandles(pen, view);
      drawRings(pen, view, verdict.value?.reasons ?? [], 'bad');
      if (formerEdges.value) drawRings(pen, view, shownImport.value?.mends ?? [], 'warn');
    },
    [track, colours, world.shapes],
  );

  return (
    <>
      <div class="studio-view">
        <TrackMap
          {...{ track, colours, camera, cursorM, world, overlay }}
          label={isDrawingStreet ? STREET_KEYS : POINT_KEYS}
          tool={isDrawingStreet ? streetTool : pointTool}
          onKey={isDrawingStreet ? onStreetKey : onEditKey}
        >
          <div class="map-tools">
            <IconButton size="small" icon="undo" label="Undo" unavailable={!canUndo.value} onClick={undo} />
            <IconButton size="small" icon="redo" label="Redo" unavailable={!canRedo.value} onClick={redo} />
            <span class="map-source muted truncate" dir="auto">
              {draft.source}
            </span>
          </div>
          <LapControls player={player} />
          <Messages />
        </TrackMap>
        <ProfileCharts track={track} cursorM={cursorM}>
          {verdict.value?.reasons.map(({ distanceM }, i) => (
            <ChartMark key={i} track={track} distanceM={distanceM} colour="var(--bad)" />
          ))}
          <LapMarks player={player} track={track} />
        </ProfileCharts>
      </div>
      <div class="studio-side">
        <ImportPanel />
        <VerdictPanel track={track} player={player} />
        <PointsPanel />
        <WorldPanels world={draft.track.world} hasCity={theme !== undefined && hasCity(theme, track)} />
      </div>
    </>
  );
}
