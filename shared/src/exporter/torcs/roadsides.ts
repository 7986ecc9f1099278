import { lerp } from '../../geometry/scalar.ts';
import { pavingAt } from '../../track/paving.ts';
import { sampleAt, valueAt } from '../../track/locate.ts';
import { roadsideOf, type Side } from '../../track/sides.ts';
import { KERB_WIDTH_M, type Track } from '../../track/track.ts';
import { radiusOf, type Arc } from './arc.ts';
import { isInPitLane, type Pits } from './pits.ts';
import type { SurfaceName } from './surfaces.ts';

/** TORCS drops a verge of no width, and its pits need one. */
const LEAST_VERGE_M = 0.1;
/** A narrower border is not worth drawing. */
const LEAST_BORDER_M = 0.25;
const PROBES = 9;

/** One side of one segment, outwards from TORCS's road. */
export interface TorcsRoadside {
  /** A kerb, or what our road has beyond TORCS's one width. */
  border: { widthM: number; surface: SurfaceName; isKerb: boolean };
  verge: { startWidthM: number; endWidthM: number; surface: SurfaceName };
  barrier: SurfaceName;
}

export function layRoadsides(
  track: Track,
  arcs: readonly Arc[],
  widthM: number,
  side: Side,
  pits: Pits | undefined,
): TorcsRoadside[] {
  const { edgeM, barrierM, kerb, gravel } = roadsideOf(track, side);
  // Neighbours share the room at their joint, as a step in the barrier would catch a car.
  const roomsM = arcs.map((arc, i) => {
    const insideM = [arcs[(i || arcs.length) - 1], arc].map((each) =>
      side * each.turnRad > 0 ? radiusOf(each) : Infinity,
    );
    const outM = Math.min(valueAt(track, barrierM, arc.fromM), Math.min(...insideM) - LEAST_VERGE_M);
    return Math.max(LEAST_VERGE_M, outM - widthM / 2);
  });
  return arcs.map((arc, i) => {
    const [startRoomM, endRoomM] = [roomsM[i], roomsM[(i + 1) % arcs.length]];
    const middleM = (arc.fromM + arc.toM) / 2;
    const paving = pavingAt(track, middleM);
    const isPitLane = pits?.side === side && isInPitLane(pits, track.lengthM, middleM);
    const moreRoadM = Math.max(0, meanAlong(track, edgeM, arc) - widthM / 2);
    // There is one border, so where the road is much wider it goes without its kerb.
    const isKerb = !isPitLane && moreRoadM < KERB_WIDTH_M && meanAlong(track, kerb, arc) > 0.5;
    const fittingM = Math.min(moreRoadM + (isKerb ? KERB_WIDTH_M : 0), Math.min(startRoomM, endRoomM) - LEAST_VERGE_M);
    const borderM = isPitLane || fittingM < LEAST_BORDER_M ? 0 : fittingM;
    const isTrap = !isPitLane && meanAlong(track, gravel, arc) > 0.5;
    const usual = track.style.crossSection.isVergePaved ? paving : 'verge';
    return {
      border: { widthM: borderM, surface: isKerb ? (side === 1 ? 'left kerb' : 'right kerb') : paving, isKerb },
      verge: {
        startWidthM: startRoomM - borderM,
        endWidthM: endRoomM - borderM,
        surface: isPitLane ? 'pit lane' : isTrap ? 'gravel trap' : usual,
      },
      barrier: isTrap ? 'tyres' : track.style.trackside.barrier,
    };
  });
}

function meanAlong(track: Track, column: ArrayLike<number>, { fromM, toM }: Arc): number {
  let sum = 0;
  for (let i = 0; i < PROBES; i++) sum += column[sampleAt(track, lerp(fromM, toM, (i + 0.5) / PROBES))];
  return sum / PROBES;
}
