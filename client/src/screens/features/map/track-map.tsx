import { effect, type ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { boundsOf } from '../../../../../shared/src/geometry/polygons.ts';
import { poseAt } from '../../../../../shared/src/track/locate.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import { IconButton } from '../../blocks/ui/button.tsx';
import { drawGrid, drawLabels, drawRoad, PLAIN_COLOURS, type MapColours } from './draw-track.ts';
import { listenToGestures, type MapTool } from './gestures.ts';
import { toScreen, type MapCamera, type View } from './map-camera.ts';
import { clearCanvas, discs, stroke, token, type Pen } from './pen.ts';
import './track-map.css';
import { trackShapes } from './track-shapes.ts';
import { drawWorld, type WorldShapes } from './world-shapes.ts';

interface TrackMapProps {
  track: Track;
  colours?: MapColours;
  camera: MapCamera;
  label: string;
  /** A distance along the lap to point out. */
  cursorM: ReadonlySignal<number | undefined>;
  tool?: MapTool;
  /** The city and paddock, drawn under the track. */
  world?: { shapes?: WorldShapes; isStale: boolean };
  /** Draws over the track, again whenever a signal that it reads changes. */
  overlay?: (pen: Pen, view: View) => void;
  /** Gets each key first, and returns whether it used it. */
  onKey?: (event: KeyboardEvent) => boolean;
  /** Controls that float over the map. */
  children?: ComponentChildren;
}

export const ARROWS: Partial<Record<string, readonly [east: number, north: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_STEP = 1.5;
const PAN_STEP_PX = 60;

/** A plan of a track that pans and zooms. The track and the overlay are two canvases, so each redraws alone. */
export function TrackMap(props: TrackMapProps): JSX.Element {
  const { track, colours = PLAIN_COLOURS, camera, label, cursorM, tool, world, overlay, onKey, children } = props;
  const below = useRef<HTMLCanvasElement>(null);
  const above = useRef<HTMLCanvasElement>(null);
  const shapes = useMemo(() => trackShapes(track), [track]);

  useLayoutEffect(() => {
    const canvas = above.current;
    if (!canvas) return undefined;
    const measure = (): void => void (camera.size.value = { width: canvas.clientWidth, height: canvas.clientHeight });
    const observer = new ResizeObserver(measure);
    const listening = new AbortController();
    measure();
    observer.observe(canvas);
    listenToGestures(canvas, camera, listening.signal, tool);
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [camera, tool]);

  useLayoutEffect(() => {
    const corners = [track.bounds, world?.shapes?.bounds ?? track.bounds].flatMap(({ minX, minY, maxX, maxY }) => [
      { x: minX, y: minY },
      { x: maxX, y: maxY },
    ]);
    camera.bounds.value = boundsOf(corners);
    return effect(() => {
      const view = camera.view.value;
      const pen = clearCanvas(below.current, view);
      if (!pen) return;
      drawGrid(pen, view);
      if (world?.shapes) drawWorld(pen, view, world.shapes, world.isStale);
      drawRoad(pen, view, shapes, colours);
      drawLabels(pen, view, track);
    });
  }, [camera, track, colours, world?.shapes, world?.isStale]);

  useLayoutEffect(
    () =>
      effect(() => {
        const view = camera.view.value;
        const pen = clearCanvas(above.current, view);
        if (!pen) return;
        overlay?.(pen, view);
        if (cursorM.value === undefined) return;
        stroke(pen, discs([toScreen(view, poseAt(track, cursorM.value))], 9), token('focus'), 3);
      }),
    [camera, track, overlay],
  );

  function steer({ key }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    if (arrow) camera.pan(-arrow[0] * PAN_STEP_PX, arrow[1] * PAN_STEP_PX);
    else if (key === '+' || key === '=') camera.zoom(ZOOM_STEP);
    else if (key === '-') camera.zoom(1 / ZOOM_STEP);
    else if (key === '0') camera.fit();
    else return false;
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    // AltGr, which some keyboards need for a symbol, comes as Ctrl and Alt together.
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return;
    if (onKey?.(event) || steer(event)) event.preventDefault();
  }

  return (
    <div class="track-map" data-editable={tool && true} aria-busy={world?.isStale}>
      <canvas ref={below} />
      <canvas ref={above} role="application" aria-label={label} tabIndex={0} onKeyDown={onKeyDown} />
      {children}
      <div class="map-zoom">
        <IconButton size="small" icon="plus" label="Zoom in" onClick={() => camera.zoom(ZOOM_STEP)} />
        <IconButton size="small" icon="minus" label="Zoom out" onClick={() => camera.zoom(1 / ZOOM_STEP)} />
        <IconButton size="small" icon="map" label="Show the whole track" onClick={() => camera.fit()} />
      </div>
    </div>
  );
}
