import { boundsOf, poseAlong, type Polygon, type Segment } from '../../../../shared/src/geometry/polygons.ts';
import { boxRound } from '../../../../shared/src/geometry/spatial-hash.ts';
import { distance, type Bounds, type Pose, type Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Rgb } from '../gpu/colour.ts';
import type { View } from '../gpu/view.ts';
import type { Light } from '../light/light-buffer.ts';
import type { Material } from './materials.ts';
import type { Sketch } from './sketch.ts';

/** Something to paint into every tile that its bounds touch. They hold its shadow too. */
export interface Feature extends Bounds {
  draw(sketch: Sketch): void;
}

/** The paddock or a town as the tiles take it. Floors go under the barriers, and fixtures over them. */
export interface FeatureLayers {
  floors: Feature[];
  fixtures: Feature[];
  lights: Light[];
}

/** Drawn in the pose's frame. */
export function featureAt({ x, y, heading }: Pose, reachM: number, draw: Feature['draw']): Feature {
  return {
    ...boxRound(x, y, reachM),
    draw(sketch) {
      sketch.moveTo(x, y, heading);
      draw(sketch);
    },
  };
}

/** Drawn in a frame at the segment's middle, with x along it. */
export function featureAlong(segment: Segment, reachM: number, draw: (sketch: Sketch, halfM: number) => void): Feature {
  const { from, to } = segment;
  const halfM = distance(from, to) / 2;
  return { ...featureAt(poseAlong(segment, 0.5), 0, (sketch) => draw(sketch, halfM)), ...boundsOf([from, to], reachM) };
}

/** A convex patch of ground. */
export function patch(outline: Polygon, colour: Rgb, material: Material): Feature {
  const points = atHeight(outline, 0);
  return {
    ...boundsOf(outline),
    draw(sketch) {
      sketch.moveTo(0, 0, 0);
      sketch.decal(points, colour, material);
    },
  };
}

/** The same feature, left out of tiles that are too coarse to show it. */
export function detail(feature: Feature): Feature {
  return { ...feature, draw: (sketch) => void (sketch.isCoarse || feature.draw(sketch)) };
}

export function atHeight(outline: readonly Vector[], z: number): number[] {
  return outline.flatMap(({ x, y }) => [x, y, z]);
}

export function sketchFeatures(sketch: Sketch, features: readonly Feature[], { x, y, halfWidthM, pixelM }: View): void {
  const area = boxRound(x, y, halfWidthM + 2 * pixelM);
  for (const feature of features) if (overlaps(feature, area)) feature.draw(sketch);
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return a.minX < b.maxX && a.maxX > b.minX && a.minY < b.maxY && a.maxY > b.minY;
}
