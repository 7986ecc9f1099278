import { distance, magnitude, type Vector } from '../../geometry/vector.ts';

/** A corner of the polygon that the search works on, and the radius with which it would like to be rounded. */
export interface Vertex extends Readonly<Vector> {
  readonly radiusM: number;
}

export type Skeleton = readonly Vertex[];

/** A rounded vertex: an arc, and the straight that follows it. The arc starts at (x, y). */
export interface Bend extends Vector {
  /** The direction of travel into the arc. */
  inX: number;
  inY: number;
  /** Positive to the left. */
  turnRad: number;
  radiusM: number;
  arcM: number;
  straightM: number;
  /** Whether the straight passes over or under a bridge. */
  isBridged: boolean;
}

const SMOOTH_RADIUS_AT_ONE_RAD_M = 20;

/** The slighter a turn, the wider it has to be, or it looks like a crease in the road and not a bend. */
export function smoothRadius(turnRad: number): number {
  const angleRad = Math.max(0.1, Math.abs(turnRad));
  return SMOOTH_RADIUS_AT_ONE_RAD_M / (angleRad * Math.sqrt(angleRad));
}

/** Rounds every vertex. Two arcs that want more of a side than there is share it, and tighten to fit. */
export function roundOff(skeleton: Skeleton): Bend[] {
  // Plain loops, as this is where a search spends much of its time.
  const count = skeleton.length;
  const bends: Bend[] = [];
  const sidesM: number[] = [];
  const wantedM: number[] = [];
  const lastSideM = distance(skeleton[count - 1], skeleton[0]);
  let inX = (skeleton[0].x - skeleton[count - 1].x) / lastSideM;
  let inY = (skeleton[0].y - skeleton[count - 1].y) / lastSideM;
  for (let i = 0; i < count; i++) {
    const { x, y, radiusM: ownM } = skeleton[i];
    const after = skeleton[i + 1 === count ? 0 : i + 1];
    const sideM = magnitude(after.x - x, after.y - y);
    const outX = (after.x - x) / sideM;
    const outY = (after.y - y) / sideM;
    const cos = inX * outX + inY * outY;
    const sin = inX * outY - inY * outX;
    const halfTangent = sin / (1 + cos);
    const turnRad = 2 * Math.atan(halfTangent);
    const radiusM = Math.max(ownM, smoothRadius(turnRad));
    sidesM.push(sideM);
    wantedM.push(radiusM * Math.abs(halfTangent));
    bends.push({ x, y, inX, inY, turnRad, radiusM, arcM: 0, straightM: sideM, isBridged: false });
    inX = outX;
    inY = outY;
  }
  for (let before = count - 1, i = 0; i < count; before = i++) {
    const bend = bends[i];
    const fit = Math.min(
      1,
      sidesM[before] / (wantedM[before] + wantedM[i]),
      sidesM[i] / (wantedM[i] + wantedM[i + 1 === count ? 0 : i + 1]),
    );
    const takenM = fit * wantedM[i];
    bend.x -= bend.inX * takenM;
    bend.y -= bend.inY * takenM;
    bend.radiusM *= fit;
    bend.arcM = bend.radiusM * Math.abs(bend.turnRad);
    bend.straightM -= takenM;
    bends[before].straightM -= takenM;
  }
  return bends;
}

export function lapLength(bends: readonly Bend[]): number {
  return bends.reduce((sum, bend) => sum + bend.arcM + bend.straightM, 0);
}

/** The point this share of the way round a bend's arc. */
export function pointOnArc({ x, y, inX, inY, turnRad, radiusM }: Bend, share: number): Vector {
  const sweptRad = share * Math.abs(turnRad);
  const forwardM = radiusM * Math.sin(sweptRad);
  const leftM = Math.sign(turnRad) * radiusM * (1 - Math.cos(sweptRad));
  return { x: x + inX * forwardM - inY * leftM, y: y + inY * forwardM + inX * leftM };
}

/** The bend that the longest straight follows, but for those at a bridge. */
export function mainStraight(bends: readonly Bend[]): number {
  let main = 0;
  let longestM = -Infinity;
  for (let i = 0; i < bends.length; i++) {
    if (bends[i].isBridged || bends[i].straightM <= longestM) continue;
    main = i;
    longestM = bends[i].straightM;
  }
  return main;
}

export function scaled(skeleton: Skeleton, scale: number): Skeleton {
  return skeleton.map(({ x, y, radiusM }) => ({ x: x * scale, y: y * scale, radiusM: radiusM * scale }));
}

/** The point so far along the line from one point to another, and so far to its left. */
export function beside(from: Vector, to: Vector, alongM: number, leftM: number): Vector {
  const unitX = (to.x - from.x) / distance(from, to);
  const unitY = (to.y - from.y) / distance(from, to);
  return { x: from.x + unitX * alongM - unitY * leftM, y: from.y + unitY * alongM + unitX * leftM };
}
