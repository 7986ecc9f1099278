import { smoothLoop } from '../../../../shared/src/geometry/loop.ts';
import { clamp, gapRound, shortestWay } from '../../../../shared/src/geometry/scalar.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import { PAVINGS } from '../../../../shared/src/styles/style.ts';
import { sampleAt } from '../../../../shared/src/track/locate.ts';
import type { LoosePaving } from '../../../../shared/src/track/paving.ts';
import { roadsideOf, SIDES, type Side } from '../../../../shared/src/track/sides.ts';
import { KERB_WIDTH_M, type Roadside, type Track } from '../../../../shared/src/track/track.ts';
import type { Scene } from '../../frame/frame.ts';
import type { Triangles } from '../gpu/triangles.ts';
import { isInView, type View } from '../gpu/view.ts';

/** A deck is drawn over the tiles, and fades into them over this length at each end. */
const DECK_JOIN_M = 3;
const OVERHANG_M = 0.6;
const HARDEST_BRAKING_MS2 = 12;
const TIGHT_RADIUS_M = 50;

interface Verge {
  sign: Side;
  roadside: Roadside;
  /** The roadside's columns, blurred so that the shader can taper their ends. */
  kerb: Float64Array;
  gravel: Float64Array;
}

/** What the road's shader needs at each of the track's samples. */
export interface Road {
  track: Track;
  sides: Verge[];
  lineOffsetM: Float64Array;
  braking: Float64Array;
  /** How far each sample is into a stretch of gravel and of snow, blurred so that the shader can fray the join. */
  loose: Record<LoosePaving, Float64Array>;
  /** How far each sample is onto a bridge's deck; negative off it. */
  ontoDeckM: Float64Array;
}

export function surveyRoad({ track, line }: Scene): Road {
  const offsetM = new Float64Array(track.count);
  const braking = new Float64Array(track.count);
  for (let i = 0; i < line.count; i++) {
    const next = (i + 1) % line.count;
    const spanM = shortestWay(line.distanceM[next] - line.distanceM[i], track.lengthM);
    const slowingMs2 = (line.speedMs[i] ** 2 - line.speedMs[next] ** 2) / (2 * Math.max(spanM, 0.1));
    for (let pastM = 0; pastM <= spanM; pastM += track.stepM / 2) {
      const sample = sampleAt(track, line.distanceM[i] + pastM);
      offsetM[sample] = line.offsetM[i];
      braking[sample] = clamp(slowingMs2 / HARDEST_BRAKING_MS2, 0, 1);
    }
  }
  const sides = SIDES.map((sign): Verge => {
    const roadside = roadsideOf(track, sign);
    const kerb = smoothLoop(Float64Array.from(roadside.kerb), 2);
    return { sign, roadside, kerb, gravel: smoothLoop(Float64Array.from(roadside.gravel), 7) };
  });
  const ontoDeckM = offsetM.map((_, i) =>
    track.bridges.reduce(
      (most, { overM, reachM }) => Math.max(most, reachM - gapRound(i * track.stepM, overM, track.lengthM)),
      -track.lengthM,
    ),
  );
  const blurred = (paving: LoosePaving): Float64Array =>
    smoothLoop(
      Float64Array.from(track.paving, (index) => Number(PAVINGS[index] === paving)),
      3,
    );
  return {
    track,
    sides,
    lineOffsetM: smoothLoop(smoothLoop(offsetM, 4), 4),
    braking: smoothLoop(braking, 10),
    loose: { gravel: blurred('gravel'), snow: blurred('snow') },
    ontoDeckM,
  };
}

/** Fills the mesh with the road in view: what lies on the ground or the bridges' decks, out to the barriers or the kerbs. */
export function meshRoad(
  mesh: Triangles,
  road: Road,
  view: View,
  origin: Vector,
  level: 'ground' | 'deck',
  width: 'whole' | 'paved' = 'whole',
): void {
  const { track, ontoDeckM } = road;
  const stride = clamp(Math.floor(2 * view.pixelM), 1, 4);
  const opacity = (i: number): number => (level === 'deck' ? clamp(ontoDeckM[i % track.count] / DECK_JOIN_M, 0, 1) : 1);
  mesh.clear();
  for (const side of road.sides) {
    let isJoined = false;
    for (let i = 0; i < track.count; i += stride) {
      const isOnLevel = level === 'deck' ? ontoDeckM[i] > -stride : ontoDeckM[i] < DECK_JOIN_M + 1 + stride;
      if (!isOnLevel || !isInView(view, track.x[i], track.y[i], side.roadside.barrierM[i] + 4 * stride)) {
        isJoined = false;
        continue;
      }
      const next = Math.min(i + stride, track.count);
      if (!isJoined) addRib(mesh, road, side, i, origin, opacity(i), width);
      addRib(mesh, road, side, next, origin, opacity(next), width);
      const first = mesh.vertexCount - 6;
      mesh.quad(first, first + 1, first + 4, first + 3);
      mesh.quad(first + 1, first + 2, first + 5, first + 4);
      isJoined = true;
    }
  }
  mesh.upload();
}

/** Three vertices across one side: at the centre line, the edge and just past the barrier or the kerb. */
function addRib(
  mesh: Triangles,
  road: Road,
  side: Verge,
  step: number,
  origin: Vector,
  opacity: number,
  width: 'whole' | 'paved',
): void {
  const { track } = road;
  const i = step % track.count;
  const edgeM = side.roadside.edgeM[i];
  const barrierM = side.roadside.barrierM[i];
  const outX = -side.sign * track.tangentY[i];
  const outY = side.sign * track.tangentX[i];
  for (let k = 0; k < 3; k++) {
    const outM = k === 0 ? 0 : k === 1 ? edgeM : (width === 'whole' ? barrierM : edgeM + KERB_WIDTH_M) + OVERHANG_M;
    let at = mesh.vertex();
    const { floats } = mesh;
    floats[at++] = track.x[i] + outX * outM - origin.x;
    floats[at++] = track.y[i] + outY * outM - origin.y;
    floats[at++] = step * track.stepM;
    floats[at++] = side.sign * outM;
    floats[at++] = edgeM;
    floats[at++] = barrierM;
    floats[at++] = side.kerb[i];
    floats[at++] = side.gravel[i];
    floats[at++] = outX;
    floats[at++] = outY;
    floats[at++] = road.lineOffsetM[i];
    floats[at++] = road.braking[i];
    floats[at++] = Math.min(1, Math.abs(track.smoothCurvature[i]) * TIGHT_RADIUS_M);
    floats[at++] = opacity;
    floats[at++] = road.loose.gravel[i];
    floats[at++] = road.loose.snow[i];
    floats[at] = Number(track.style.crossSection.isVergePaved);
  }
}
