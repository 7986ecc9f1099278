import { magnitude, type Vector } from '../../geometry/vector.ts';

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
}

const SMOOTH_RADIUS_AT_ONE_RAD_M = 22;

/** The slighter a turn, the wider it has to be, or it looks like a crease in the road and not a bend. */
export function smoothRadius(turnRad: number): number {
  const angleRad = Math.max(0.1, Math.abs(turnRad));
  return SMOOTH_RADIUS_AT_ONE_RAD_M / (angleRad * Math.sqrt(angleRad));
}

/** Rounds every vertex. Two arcs that want more of a side than there is share it, and tighten to fit. */
export function roundOff(skeleton: Skeleton): Bend[] {
  const count = skeleton.length;
  const sidesM = skeleton.map(({ x, y }, i) =>
    magnitude(skeleton[(i + 1) % count].x - x, skeleton[(i + 1) % count].y - y),
  );
  const wantedM: number[] = [];
  const bends = skeleton.map(({ x, y, radiusM: ownM }, i): Bend => {
    const before = (i + count - 1) % count;
    const after = skeleton[(i + 1) % count];
    const inX = (x - skeleton[before].x) / sidesM[before];
    const inY = (y - skeleton[before].y) / sidesM[before];
    const cos = (inX * (after.x - x) + inY * (after.y - y)) / sidesM[i];
    const sin = (inX * (after.y - y) - inY * (after.x - x)) / sidesM[i];
    const turnRad = Math.atan2(sin, cos);
    const radiusM = Math.max(ownM, smoothRadius(turnRad));
    wantedM.push((radiusM * Math.abs(sin)) / (1 + cos));
    return { x, y, inX, inY, turnRad, radiusM, arcM: 0, straightM: sidesM[i] };
  });
  bends.forEach((bend, i) => {
    const before = (i + count - 1) % count;
    const fit = Math.min(
      1,
      sidesM[before] / (wantedM[before] + wantedM[i]),
      sidesM[i] / (wantedM[i] + wantedM[(i + 1) % count]),
    );
    const takenM = fit * wantedM[i];
    bend.x -= bend.inX * takenM;
    bend.y -= bend.inY * takenM;
    bend.radiusM *= fit;
    bend.arcM = bend.radiusM * Math.abs(bend.turnRad);
    bend.straightM -= takenM;
    bends[before].straightM -= takenM;
  });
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

/** The bend that the longest straight follows. */
export function mainStraight(bends: readonly Bend[]): number {
  return bends.reduce((best, bend, i) => (bend.straightM > bends[best].straightM ? i : best), 0);
}
