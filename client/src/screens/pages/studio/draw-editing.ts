import type { Reason } from '../../../../../shared/src/protocol/generator.ts';
import { trackSpline } from '../../../../../shared/src/track/build-track.ts';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import { isInView, toScreen, type View } from '../../features/map/map-camera.ts';
import { discs, fill, inMetres, stroke, token, type Pen } from '../../features/map/pen.ts';
import { dragged, points, selected, shares } from './editor.ts';
import { handles } from './point-tool.ts';

const RING_PX = 17;

/** The road as the drag in progress would leave it, over a veil on the road as it is. */
export function drawDrag(pen: Pen, view: View, { spline }: TrackData, roadColour: string): void {
  if (!dragged.value) return;
  const { cubics } = trackSpline({ points: dragged.value, spline });
  const centre = new Path2D();
  centre.moveTo(cubics[0], cubics[4]);
  for (let at = 0; at < cubics.length; at += 8) {
    const [x, y] = [at, at + 4].map((first) => bezierOf(cubics.subarray(first, first + 4)));
    centre.bezierCurveTo(x[0], y[0], x[1], y[1], x[2], y[2]);
  }
  const [, , rightM, leftM] = dragged.value[selected.value ?? 0];
  pen.fillStyle = 'rgb(13 17 27 / 72%)';
  pen.fillRect(0, 0, view.width, view.height);
  inMetres(pen, view, (pixelM) => {
    stroke(pen, centre, token('text'), rightM + leftM + 1.5 * pixelM);
    stroke(pen, centre, roadColour, rightM + leftM - 0.5 * pixelM);
  });
}

/** The selected point is large, and those that would follow it take its colour. */
export function drawHandles(pen: Pen, view: View): void {
  const shown = dragged.value ?? points.value;
  const draw = (indices: readonly number[], radiusPx: number, colour: string): void => {
    const places = indices.map((i) => toScreen(view, { x: shown[i][0], y: shown[i][1] }));
    const path = discs(
      places.filter((place) => isInView(view, place, radiusPx)),
      radiusPx,
    );
    stroke(pen, path, token('ink'), 3);
    fill(pen, path, colour);
  };
  const radiusPx = view.pixelsPerM < 0.6 ? 2.6 : 3.6;
  draw(handles.value, radiusPx, token('text'));
  if (selected.value === undefined) return;
  const followers = handles.value.filter((i) => shares.value[i] > 0);
  draw(followers, radiusPx, token('focus'));
  draw([selected.value], 7, token('focus'));
}

/** The edges of the road as it was, dashed. */
export function drawFormerEdges(pen: Pen, view: View, edges: Path2D): void {
  inMetres(pen, view, (pixelM) => stroke(pen, edges, token('warn'), 1.2 * pixelM, [5 * pixelM, 4 * pixelM]));
}

/** Rings numbered as in the list of faults or mends. */
export function drawRings(pen: Pen, view: View, reasons: readonly Reason[], tone: 'bad' | 'warn'): void {
  reasons.forEach((reason, i) => {
    const place = toScreen(view, reason);
    const ring = discs([place], RING_PX);
    const badge = { x: place.x + 0.9 * RING_PX, y: place.y - 0.9 * RING_PX };
    if (tone === 'bad') fill(pen, ring, 'rgb(255 90 80 / 25%)');
    stroke(pen, ring, token(tone), 2.5);
    fill(pen, discs([badge], 9), token(tone));
    pen.fillStyle = token('ink');
    pen.fillText(String(i + 1), badge.x, badge.y + 0.5);
  });
}

/** The last three Bézier control values of a cubic given by its coefficients. */
function bezierOf([a, b, c, d]: Float64Array): number[] {
  return [a + b / 3, a + (2 * b + c) / 3, a + b + c + d];
}
