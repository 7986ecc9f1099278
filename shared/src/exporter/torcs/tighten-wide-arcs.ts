import { lerp } from '../../geometry/scalar.ts';
import { radiusOf, type Arc } from './arc.ts';

/** TORCS works from an arc's centre in float32, which loses centimetres when that is much further off than this. */
const WIDEST_M = 30_000;
const TIGHTENED_M = WIDEST_M / 2;
/** The most that the line moves. */
const MOST_BOW_M = 0.04;

/** Replaces each arc that is too wide for TORCS by straights with tighter arcs between them. */
export function tightenWideArcs(arcs: readonly Arc[]): Arc[] {
  const joined: Arc[] = [];
  for (const arc of arcs.flatMap((each) =>
    each.turnRad !== 0 && radiusOf(each) > WIDEST_M ? tightened(each) : each,
  )) {
    const last = joined.at(-1);
    if (last?.turnRad === 0 && arc.turnRad === 0) {
      joined[joined.length - 1] = { ...last, toM: arc.toM, lengthM: last.lengthM + arc.lengthM };
    } else joined.push(arc);
  }
  return joined;
}

function tightened(arc: Arc): Arc[] {
  const bends = Math.ceil(Math.sqrt((arc.lengthM * Math.abs(arc.turnRad)) / 8 / MOST_BOW_M));
  const halfShare = TIGHTENED_M / radiusOf(arc) / 2;
  const part = (from: number, to: number, turnRad: number): Arc => ({
    fromM: lerp(arc.fromM, arc.toM, from / bends),
    toM: lerp(arc.fromM, arc.toM, to / bends),
    lengthM: (arc.lengthM * (to - from)) / bends,
    turnRad,
  });
  return Array.from({ length: bends }, (_, i) => [
    part(i, i + 0.5 - halfShare, 0),
    part(i + 0.5 - halfShare, i + 0.5 + halfShare, arc.turnRad / bends),
    part(i + 0.5 + halfShare, i + 1, 0),
  ]).flat();
}
