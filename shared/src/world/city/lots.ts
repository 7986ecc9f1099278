import { areaD } from 'clipper2-ts';
import {
  convexInset,
  edgesOf,
  facing,
  fromPose,
  headingTo,
  keepLeft,
  leftOf,
  rectangle,
  type Polygon,
  type Segment,
} from '../../geometry/polygons.ts';
import { between, type Random } from '../../geometry/random.ts';
import { lerp } from '../../geometry/scalar.ts';
import { distance, type Pose } from '../../geometry/vector.ts';
import { PAVEMENT_M, type Region } from './city.ts';
import type { Frontage } from './frontage.ts';
import { offset, overlap, toRegions } from './regions.ts';

const LEAST_LOT_M2 = 60;
const LARGEST_LOT_M2 = { plain: 1200, complex: 480 };
const LONGEST_LOT_M = 46;
/** A lot is split again if less than this share of it could hold a convex building. */
const LEAST_USABLE = 0.75;
const LEAST_SPLIT_M2 = 260;
const CUT_SHARES = [0.4, 0.6] as const;

/** Insets a block for its pavement, and halves it across its longer side until the pieces are the size of lots. */
export function splitIntoLots(block: Region, complexity: number, frontage: Frontage, random: Random): Polygon[] {
  const largestM2 = lerp(LARGEST_LOT_M2.plain, LARGEST_LOT_M2.complex, complexity);
  const lots: Polygon[] = [];
  const pending = toRegions(offset(block, -PAVEMENT_M));
  for (let region = pending.pop(); region; region = pending.pop()) {
    const [outer] = region;
    const areaM2 = areaD(outer);
    if (areaM2 < LEAST_LOT_M2) continue;
    const frame = frameOf(outer, frontage);
    const isPlain = region.length === 1 && isConvex(outer);
    const isSmall = region.length === 1 && areaM2 <= largestM2 && frame.lengthM <= LONGEST_LOT_M;
    if (isSmall && (isPlain || areaM2 < LEAST_SPLIT_M2 || areaD(convexInset(outer, 0)) >= LEAST_USABLE * areaM2)) {
      lots.push(outer);
      continue;
    }
    const cut = fromPose(frame, (between(random, ...CUT_SHARES) - 0.5) * frame.lengthM, 0);
    for (const heading of [frame.heading, frame.heading + Math.PI]) {
      const pose = facing(cut, heading);
      const sizeM = 2 * frame.lengthM;
      if (isPlain) pending.push([keepLeft(outer, { from: cut, to: fromPose(pose, 0, -1) })]);
      else
        pending.push(
          ...toRegions(overlap(region, [rectangle(facing(fromPose(pose, sizeM / 2, 0), heading), sizeM, sizeM)])),
        );
    }
  }
  return lots;
}

/** The box round a polygon that is square to its longest frontage, heading along the box's longer side. */
function frameOf(polygon: Polygon, frontage: Frontage): Pose & { lengthM: number } {
  const edges = polygon
    .map((from, i) => {
      const to = polygon[(i + 1) % polygon.length];
      return { from, to, lengthM: distance(from, to) };
    })
    .sort((a, b) => b.lengthM - a.lengthM);
  const { from, to } = edges.find(frontage) ?? edges[0];
  const base = facing(from, headingTo(from, to));
  const along = spanLeftOf({ from, to: fromPose(base, 0, -1) }, polygon);
  const across = spanLeftOf({ from, to }, polygon);
  const { x, y } = fromPose(base, along.middleM, across.middleM);
  const heading = base.heading + (along.sizeM >= across.sizeM ? 0 : Math.PI / 2);
  return { x, y, heading, lengthM: Math.max(along.sizeM, across.sizeM) };
}

function spanLeftOf(line: Segment, polygon: Polygon): { middleM: number; sizeM: number } {
  let least = Infinity;
  let most = -Infinity;
  for (const point of polygon) {
    const leftM = leftOf(line, point);
    least = Math.min(least, leftM);
    most = Math.max(most, leftM);
  }
  return { middleM: (least + most) / 2, sizeM: most - least };
}

function isConvex(polygon: Polygon): boolean {
  return edgesOf(polygon).every((edge, i) => leftOf(edge, polygon[(i + 2) % polygon.length]) >= -0.02);
}
