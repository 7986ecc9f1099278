import type { Pose } from '../../../../../shared/src/geometry/vector.ts';
import { poseAt, sampleAt } from '../../../../../shared/src/track/locate.ts';
import { PAVING_COLOURS } from '../../../../../shared/src/track/paving.ts';
import { KERB_WIDTH_M, SECTOR_COUNT, type Track } from '../../../../../shared/src/track/track.ts';
import type { Theme } from '../../../../../shared/src/world/theme.ts';
import { toScreen, toWorld, type View } from './map-camera.ts';
import { fill, inMetres, lineThrough, stroke, token, type Pen } from './pen.ts';
import type { TrackShapes } from './track-shapes.ts';

export type MapColours = Pick<Theme['palette'], 'verge' | 'road' | 'runoff' | 'kerb'>;

/** Until the theme's own arrive. */
export const PLAIN_COLOURS: MapColours = {
  verge: '#59637a',
  road: '#474b54',
  runoff: '#8b8f99',
  kerb: ['#dd3b32', '#f6f3ea'],
};

const LEAST_GRID_PX = 50;
const KERB_STRIPE_M = 2.5;
const LABEL_GAP_PX = 13;

/** A grid of round distances, with a scale bar one square long. */
export function drawGrid(pen: Pen, view: View): void {
  const leastM = LEAST_GRID_PX / view.pixelsPerM;
  const decadeM = 10 ** Math.floor(Math.log10(leastM));
  const squareM = decadeM * ([1, 2, 5].find((times) => times * decadeM >= leastM) ?? 10);
  const squarePx = squareM * view.pixelsPerM;
  const corner = toWorld(view, { x: 0, y: 0 });
  const first = toScreen(view, {
    x: Math.ceil(corner.x / squareM) * squareM,
    y: Math.floor(corner.y / squareM) * squareM,
  });
  pen.fillStyle = 'rgb(255 255 255 / 4%)';
  for (let x = first.x; x < view.width; x += squarePx) pen.fillRect(Math.round(x), 0, 1, view.height);
  for (let y = first.y; y < view.height; y += squarePx) pen.fillRect(0, Math.round(y), view.width, 1);

  const [left, bottom] = [14, view.height - 14];
  stroke(pen, new Path2D(`M${left} ${bottom - 4}v4h${squarePx}v-4`), token('muted'), 1);
  pen.fillStyle = token('muted');
  pen.fillText(squareM < 1000 ? `${squareM} m` : `${squareM / 1000} km`, left + squarePx / 2, bottom - 9);
}

export function drawRoad(pen: Pen, view: View, shapes: TrackShapes, colours: MapColours): void {
  inMetres(pen, view, (pixelM) => {
    const kerbM = Math.max(KERB_WIDTH_M, 1.6 * pixelM);
    const edgeM = Math.max(0.3, pixelM);
    pen.globalAlpha = 0.3;
    fill(pen, shapes.verge, colours.verge);
    pen.globalAlpha = 0.7;
    fill(pen, shapes.gravel, colours.runoff);
    pen.globalAlpha = 1;
    stroke(pen, shapes.barriers, 'rgb(255 255 255 / 14%)', edgeM);
    fill(pen, shapes.road, colours.road);
    for (const paving of ['gravel', 'snow'] as const) fill(pen, shapes.loose[paving], PAVING_COLOURS[paving]);
    stroke(pen, shapes.edges, token('text'), edgeM);
    stroke(pen, shapes.kerbs, colours.kerb[0], kerbM);
    if (KERB_STRIPE_M > 3 * pixelM) stroke(pen, shapes.kerbs, colours.kerb[1], kerbM, [KERB_STRIPE_M]);
    stroke(pen, shapes.parapets, 'rgb(0 0 0 / 55%)', 6 * edgeM);
    fill(pen, shapes.decks, colours.road);
    stroke(pen, shapes.parapets, token('text'), 2 * edgeM);
  });
}

/** The start line with the direction of travel, the sectors' ends and the corners' numbers. */
export function drawLabels(pen: Pen, view: View, track: Track): void {
  const pixelM = 1 / view.pixelsPerM;
  const across = (distanceM: number, beyondPx: number): Path2D => {
    const i = sampleAt(track, distanceM);
    const ends = [track.left.edgeM[i] + beyondPx * pixelM, -track.right.edgeM[i] - beyondPx * pixelM];
    return lineThrough(ends.map((offsetM) => toScreen(view, poseAt(track, distanceM, offsetM))));
  };
  const outside = (distanceM: number, turnsRight: boolean): Pose => {
    const awayM = (turnsRight ? track.left : track.right).barrierM[sampleAt(track, distanceM)] + LABEL_GAP_PX * pixelM;
    return poseAt(track, distanceM, turnsRight ? awayM : -awayM);
  };
  for (let sector = 1; sector < SECTOR_COUNT; sector++) {
    stroke(pen, across((sector * track.lengthM) / SECTOR_COUNT, 5), token('muted'), 1.5);
  }
  stroke(pen, across(0, 7), token('text'), 5);
  stroke(pen, across(0, 7), token('ink'), 3, [3]);

  // The arrow goes outside the lap, where no other stretch can be.
  const isClockwise = track.curvature.reduce((sum, bend) => sum + bend) < 0;
  const beside = outside(0, isClockwise);
  const { x, y } = toScreen(view, beside);
  pen.save();
  pen.translate(x, y);
  pen.rotate(-beside.heading);
  stroke(pen, new Path2D('M-12 0h24M6-5l6 5-6 5'), token('accent'), 2.5);
  pen.restore();

  pen.fillStyle = token('muted');
  pen.strokeStyle = token('ink');
  pen.lineWidth = 4;
  for (const { number, apexM, turnRad } of track.corners) {
    const label = toScreen(view, outside(apexM, turnRad < 0));
    pen.strokeText(String(number), label.x, label.y);
    pen.fillText(String(number), label.x, label.y);
  }
}
