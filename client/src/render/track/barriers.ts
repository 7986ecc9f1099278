import { headingTo, partWay } from '../../../../shared/src/geometry/polygons.ts';
import { gapRound } from '../../../../shared/src/geometry/scalar.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Trackside } from '../../../../shared/src/styles/style.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import { roadsideOf, SIDES, type Side } from '../../../../shared/src/track/sides.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { isInOpening, type Opening } from '../../../../shared/src/world/opening.ts';
import { scaled, type Rgb } from '../gpu/colour.ts';
import { dice } from '../gpu/dice.ts';
import { isInView, type View } from '../gpu/view.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { CONCRETE, STEEL, TIMBER, WHITE, type Paints } from '../sketch/paints.ts';
import { beam, level, post, type Plan } from '../sketch/shapes.ts';
import { sponsorCell, sponsorColour, upright } from '../sketch/signs.ts';
import type { Sketch } from '../sketch/sketch.ts';

const PIECE_M = 4.2;
/** Pieces are shorter round a tight corner, which would otherwise be a polygon. */
const MOST_TURN_RAD = 0.22;
const FENCE_HEIGHT_M = 3;
const TYRE_RADIUS_M = 0.44;
const STRAW: Rgb = [0.86, 0.72, 0.36];
const TIGHT_RADIUS_M = 40;
/** Tyres line this much of the lap's barrier at the far end of an escape road. */
const ESCAPE_END_M = 8;
const TYRE: Rgb = [0.2, 0.2, 0.23];
/** Hoardings come in runs of this many pieces, on about this share of the straights. */
const HOARDINGS = { run: 7, share: 0.4, straightRadiusM: 120 };

/** A straight length of barrier, centred on the line that cars hit. The road is to its right. */
export interface BarrierPiece extends Vector {
  heading: number;
  lengthM: number;
  kind: 'rail' | 'tyres' | 'hoarding' | 'wall' | 'parapet' | 'fenced-wall' | 'tyre-row' | 'fence' | 'bales';
  /** Its place in its side's order. */
  number: number;
}

/** Each style's barrier: as a rule, where a sponsor has bought it, and round the outside of a tight corner. */
const KINDS: Record<Trackside['barrier'], Record<'usual' | 'sold' | 'outside', BarrierPiece['kind']>> = {
  rail: { usual: 'rail', sold: 'hoarding', outside: 'rail' },
  wall: { usual: 'fenced-wall', sold: 'hoarding', outside: 'tyre-row' },
  tyres: { usual: 'tyre-row', sold: 'tyre-row', outside: 'tyre-row' },
  fence: { usual: 'fence', sold: 'fence', outside: 'bales' },
};

export function layBarriers(track: Track, gaps: readonly Opening[] = []): BarrierPiece[] {
  const pieces: BarrierPiece[] = [];
  for (const sign of SIDES) {
    const roadside = roadsideOf(track, sign);
    const gapEndsM = gaps.flatMap(({ side, fromM, toM }) => (side === sign ? [fromM, toM] : []));
    // The sample nearest each end of a gap moves onto it.
    const pointAt = (i: number): Vector => {
      const endM = gapEndsM.find((endM) => gapRound(endM, i * track.stepM, track.lengthM) <= track.stepM / 2);
      return poseAt(track, endM ?? i * track.stepM, sign * roadside.barrierM[i % track.count]);
    };
    const isGapBefore = (i: number): boolean =>
      isInOpening(track, gaps, { distanceM: (i - 0.5) * track.stepM, side: sign });
    let from = pointAt(0);
    let turnRad = 0;
    for (let i = 1; i <= track.count; i++) {
      const to = pointAt(i);
      if (isGapBefore(i)) {
        from = to;
        continue;
      }
      const lengthM = distance(from, to);
      turnRad += Math.abs(track.curvature[i - 1]) * track.stepM;
      const isLongEnough = lengthM > PIECE_M - 0.5 || (turnRad > MOST_TURN_RAD && lengthM > 1);
      if (!isLongEnough && i < track.count && !isGapBefore(i + 1)) continue;
      const number = pieces.length;
      const heading = sign === 1 ? headingTo(from, to) : headingTo(to, from);
      const kind = kindAt(track, i - 1, sign, number);
      pieces.push({ ...partWay(from, to, 0.5), heading, lengthM, kind, number });
      from = to;
      turnRad = 0;
    }
  }
  return pieces;
}

function kindAt(track: Track, sample: number, side: Side, number: number): BarrierPiece['kind'] {
  const isWithin = (passM: number, reachM: number): boolean =>
    gapRound(sample * track.stepM, passM, track.lengthM) <= reachM;
  if (track.bridges.some(({ overM, reachM }) => isWithin(overM, reachM))) return 'parapet';
  if (track.bridges.some(({ underM, reachM }) => isWithin(underM, reachM))) return 'wall';
  const { gravel, escapeRoads } = roadsideOf(track, side);
  const isEscapeEnd = escapeRoads.some(
    ({ fromM, toM }) => isWithin(toM, Math.min(ESCAPE_END_M, toM - fromM)) && isWithin(fromM, toM - fromM),
  );
  if (gravel[sample] === 1 || isEscapeEnd) return 'tyres';
  const isStraight = Math.abs(track.smoothCurvature[sample]) * HOARDINGS.straightRadiusM < 1;
  const isSold = isWithin(0, 70) || dice(Math.floor(number / HOARDINGS.run), 0) < HOARDINGS.share;
  const kinds = KINDS[track.style.trackside.barrier];
  const isOutside = side * track.smoothCurvature[sample] * TIGHT_RADIUS_M < -1;
  return isOutside ? kinds.outside : isStraight && isSold ? kinds.sold : kinds.usual;
}

export function sketchBarriers(sketch: Sketch, pieces: readonly BarrierPiece[], paints: Paints, view: View): void {
  for (const piece of pieces) {
    if (!isInView(view, piece.x, piece.y, 2 * PIECE_M)) continue;
    sketch.moveTo(piece.x, piece.y, piece.heading);
    const halfM = piece.lengthM / 2 + 0.04;
    const strip = (fromM: number, toM: number): Plan => [-halfM, fromM, halfM, toM];
    const stripe = paints.kerb[piece.number % 2];
    const sponsor = Math.floor(piece.number / HOARDINGS.run);
    if (piece.kind === 'wall' || piece.kind === 'parapet' || piece.kind === 'fenced-wall') {
      beam(sketch, strip(0, 0.7), 0, 1.1, CONCRETE);
      sketch.decal(level(strip(0, 0.7), 1.1), piece.kind === 'parapet' ? stripe : WHITE);
      if (piece.kind === 'fenced-wall' && !sketch.isCoarse) sketchFence(sketch, halfM, 0.6);
    } else if (sketch.isCoarse) {
      const colours = {
        rail: scaled(paints.barrier, 0.8),
        tyres: stripe,
        hoarding: sponsorColour(paints, sponsor),
        'tyre-row': stripe,
        fence: TIMBER,
        bales: STRAW,
      };
      sketch.decal(level(strip(0, 0.1), 0.8), colours[piece.kind]);
    } else if (piece.kind === 'tyre-row') {
      sketchTyreRow(sketch, halfM, stripe);
    } else if (piece.kind === 'bales') {
      sketch.occlude(level(strip(0, 0.9), 0), 1, 0.35);
      beam(sketch, [0.12 - halfM, 0, halfM - 0.12, 0.9], 0, 0.8, scaled(STRAW, 0.9 + 0.15 * dice(piece.number, 1)));
    } else if (piece.kind === 'fence') {
      for (const x of [-halfM, 0]) sketch.ball(x, 0.15, 1, 0.2, scaled(TIMBER, 0.7));
      beam(sketch, strip(0, 0.24), 0.5, 0.8, TIMBER);
    } else if (piece.kind === 'tyres') {
      sketchTyreWall(sketch, halfM, stripe);
      sketchFence(sketch, halfM, 2);
    } else if (piece.kind === 'hoarding') {
      sketch.occlude(level(strip(0, 1), 0), 1, 0.3);
      beam(sketch, strip(0, 1.1), 0, 0.9, scaled(sponsorColour(paints, sponsor), 0.9));
      sketch.decal(
        level(strip(0, 1.1), 0.9),
        sponsorColour(paints, sponsor),
        MATERIAL.sign,
        upright(sponsorCell(sponsor), sketch.cos),
      );
    } else {
      sketch.occlude(level(strip(0, 0.3), 0), 0.9, 0.25);
      for (const x of [-halfM / 2, halfM / 2]) sketch.ball(x, 0.4, 0.6, 0.17, scaled(STEEL, 0.7));
      beam(sketch, strip(0, 0.22), 0.2, 0.8, paints.barrier, MATERIAL.gloss);
    }
  }
}

/** The catch fence behind a tyre wall: a post and its wires. */
function sketchFence(sketch: Sketch, halfM: number, backM: number): void {
  post(sketch, 0, backM, 0, FENCE_HEIGHT_M, 0.03, STEEL);
  for (const z of [0.6 * FENCE_HEIGHT_M, FENCE_HEIGHT_M])
    sketch.decal(level([-halfM - 0.1, backM, halfM + 0.1, backM + 0.004], z), STEEL);
}

function sketchTyreRow(sketch: Sketch, halfM: number, colour: Rgb): void {
  sketch.occlude(level([-halfM, 0, halfM, 2 * TYRE_RADIUS_M], 0), 0.9, 0.4);
  const count = Math.max(1, Math.round(halfM / TYRE_RADIUS_M));
  for (let tyre = 0; tyre < count; tyre++) {
    sketch.ball(halfM * ((2 * tyre + 1) / count - 1), TYRE_RADIUS_M, 0.7, 1.06 * TYRE_RADIUS_M, colour, MATERIAL.tyre);
  }
}

function sketchTyreWall(sketch: Sketch, halfM: number, colour: Rgb): void {
  const plan: Plan = [-halfM, 0.15, halfM, 3.4 * TYRE_RADIUS_M];
  sketch.occlude(level(plan, 0), 1.1, 0.45);
  beam(sketch, plan, 0, 0.85, scaled(TYRE, 0.6));
  const count = Math.max(1, Math.round(halfM / TYRE_RADIUS_M));
  for (let tyre = 0; tyre < count; tyre++) {
    const x = halfM * ((2 * tyre + 1) / count - 1);
    sketch.ball(x + halfM / count, 2.7 * TYRE_RADIUS_M, 0.9, TYRE_RADIUS_M, scaled(TYRE, 1.5), MATERIAL.tyre);
    sketch.ball(x, TYRE_RADIUS_M, 0.9, 1.06 * TYRE_RADIUS_M, colour, MATERIAL.tyre);
  }
}
