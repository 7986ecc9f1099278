import { boundsOf } from '../../../../../shared/src/geometry/polygons.ts';
import type { Bounds, Vector } from '../../../../../shared/src/geometry/vector.ts';
import type { Grounds } from '../../../../../shared/src/roam/grounds.ts';
import { unpackOutline } from '../../../../../shared/src/roam/plan.ts';
import { streetWidth } from '../../../../../shared/src/world/city/city.ts';
import { toScreen, type View } from '../map/map-camera.ts';
import { discs, fill, inMetres, lineThrough, stroke, token, type Pen } from '../map/pen.ts';
import { trackShapes } from '../map/track-shapes.ts';
import type { Target } from './hunt.ts';
import type { Dot } from './roam-viewer.ts';

/** Paths in world metres, made once for a map. */
export interface GroundsShapes {
  /** Of the roads. */
  bounds: Bounds;
  track: Path2D;
  mainStreets: Path2D;
  sideStreets: Path2D;
  paddock: Path2D;
  solids: Path2D;
}

const COLOURS = { track: '#dfe4ee', street: '#7886a0', solid: '#3a4660' };
const MARGIN_M = 25;
const BADGE_PX = 9;

export function groundsShapes({ track, plan: { ways, solids, paddock } }: Grounds): GroundsShapes {
  const { minX, minY, maxX, maxY } = track.bounds;
  const shapes = {
    bounds: boundsOf([...ways.nodes, { x: minX, y: minY }, { x: maxX, y: maxY }], MARGIN_M),
    track: trackShapes(track).road,
    mainStreets: new Path2D(),
    sideStreets: new Path2D(),
    paddock: new Path2D(),
    solids: new Path2D(),
  };
  const firstPath = ways.junctions[ways.junctions.length - 1].node;
  for (const { from, to, isMain } of ways.streets.filter((street) => street.from < firstPath)) {
    lineThrough([ways.nodes[from], ways.nodes[to]], isMain ? shapes.mainStreets : shapes.sideStreets);
  }
  for (const floor of paddock) lineThrough(unpackOutline(floor), shapes.paddock);
  for (const solid of solids) lineThrough(unpackOutline(solid), shapes.solids);
  return shapes;
}

export function drawGrounds(pen: Pen, view: View, shapes: GroundsShapes): void {
  inMetres(pen, view, (pixelM) => {
    pen.lineCap = 'round';
    fill(pen, shapes.paddock, COLOURS.street);
    fill(pen, shapes.solids, COLOURS.solid);
    // Close up, a wall is still thinner than a pixel.
    if (pixelM < 1.2) stroke(pen, shapes.solids, COLOURS.solid, 1.5 * pixelM);
    stroke(pen, shapes.sideStreets, COLOURS.street, 0.7 * streetWidth({ isMain: false }));
    stroke(pen, shapes.mainStreets, COLOURS.street, streetWidth({ isMain: true }));
    fill(pen, shapes.track, COLOURS.track);
  });
}

export function drawRoute(pen: Pen, view: View, points: readonly Vector[], colour: string, widthPx: number): void {
  stroke(pen, lineThrough(points.map((point) => toScreen(view, point))), colour, widthPx);
}

/** One that is off the map is drawn at its edge. */
export function drawTarget(pen: Pen, view: View, target: Target, isFound: boolean): void {
  const middle = { x: view.width / 2, y: view.height / 2 };
  const place = toScreen(view, target);
  const [dx, dy] = [place.x - middle.x, place.y - middle.y];
  const scale = Math.min(1, (middle.x - BADGE_PX) / Math.abs(dx), (middle.y - BADGE_PX) / Math.abs(dy));
  const at = { x: middle.x + dx * scale, y: middle.y + dy * scale };
  fill(pen, discs([at], BADGE_PX), token(isFound ? 'good' : 'warn'));
  pen.fillStyle = token('ink');
  pen.fillText(target.letter, at.x, at.y + 0.5);
}

/** The first is the player's, and points the way that it faces. */
export function drawCars(pen: Pen, view: View, [own, ...others]: readonly Dot[]): void {
  const mark = (shape: Path2D, colour: string, edge: string): void => {
    stroke(pen, shape, edge, 3);
    fill(pen, shape, colour);
  };
  for (const car of others) mark(discs([toScreen(view, car)], 3.5), car.colour, token('ink'));
  if (!own) return;
  const { x, y } = toScreen(view, own);
  pen.save();
  pen.translate(x, y);
  pen.rotate(-own.heading);
  mark(new Path2D('M8 0L-6 5.5L-3 0L-6-5.5Z'), own.colour, token('ink'));
  pen.restore();
}
