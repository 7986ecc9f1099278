import type { CurveIndex } from '../geometry/curve-index.ts';
import { limitRise, smoothLoop } from '../geometry/loop.ts';
import { gapRound, wrap } from '../geometry/scalar.ts';
import type { CrossSection } from '../styles/style.ts';
import type { Corner } from './corners.ts';
import { openEscapeRoad } from './escape-road.ts';
import type { Side } from './sides.ts';
import type { Layout, Roadside } from './track.ts';

const BRIDGE_VERGE_M = 1.6;
const LEAST_TRAP_M = 11;
const DEEPEST_TRAP_M = 19;
/** A trap with less room than this is left as verge. */
const LEAST_GRAVEL_M = 4.5;
/** Half the room kept between the barriers of neighbouring stretches. */
const BARRIER_CLEARANCE_M = 0.8;
/** A barrier closes in on the road no faster than this, so that a car glances off it. */
const BARRIER_TAPER = 0.2;
const KERBED_RADIUS_M = 150;
/** Cars run wide where they have just had to lose this much speed. */
const HEAVY_BRAKING_MS = 7;
const APPROACH_M = 130;

/** Lays out kerbs, run-off and the barrier on one side. It widens and narrows `vergeM` as it goes. */
export function layRoadside(
  layout: Layout,
  index: CurveIndex,
  section: CrossSection,
  side: Side,
  edgeM: Float64Array,
  vergeM: Float64Array,
): Roadside {
  const { count, stepM } = layout;
  const kerb = new Uint8Array(count);
  const gravel = new Uint8Array(count);
  const escaped: Corner[] = [];
  const along = (fromM: number, toM: number, visit: (sample: number) => void): void => {
    for (let i = Math.round(fromM / stepM); i < toM / stepM; i++) visit(wrap(i, count));
  };

  for (const corner of layout.corners) {
    const { startM, apexM, endM, turnRad, radiusM } = corner;
    const isInside = Math.sign(turnRad) === side;
    if (section.hasKerbs && radiusM < KERBED_RADIUS_M) {
      const reachM = Math.max(10, 0.35 * (endM - startM));
      if (isInside) along(apexM - reachM, apexM + reachM, (i) => (kerb[i] = 1));
      else along((apexM + endM) / 2, endM + 22, (i) => (kerb[i] = 1));
    }
    let approachMs = 0;
    let slowestMs = Infinity;
    along(apexM - APPROACH_M, apexM, (i) => (approachMs = Math.max(approachMs, layout.speedMs[i])));
    along(startM, endM, (i) => (slowestMs = Math.min(slowestMs, layout.speedMs[i])));
    if (isInside || approachMs - slowestMs < HEAVY_BRAKING_MS || radiusM > section.runoffRadiusM) continue;
    if (section.runoff === 'escape-road') escaped.push(corner);
    if (section.runoff !== 'gravel') continue;
    const depthM = Math.min(DEEPEST_TRAP_M, LEAST_TRAP_M + 0.25 * (approachMs - slowestMs));
    along(startM - 10, endM + 25, (i) => (gravel[i] = 1));
    along(startM - 35, endM + 45, (i) => (vergeM[i] = Math.max(vergeM[i], depthM)));
  }
  for (const { underM, overM, reachM } of layout.bridges) {
    for (const passM of [underM, overM])
      along(passM - reachM, passM + reachM, (i) => (vergeM[i] = Math.min(vergeM[i], BRIDGE_VERGE_M)));
  }

  const barrierM = placeBarrier(layout, index, side, edgeM, vergeM);
  for (let i = 0; i < count; i++) if (barrierM[i] - edgeM[i] < LEAST_GRAVEL_M) gravel[i] = 0;
  const hasRoom = (i: number, outM: number): boolean => clearRadius(layout, index, i, side, outM) >= outM;
  const escapeRoads = escaped.flatMap((corner) => openEscapeRoad(layout, corner, barrierM, hasRoom) ?? []);
  return { edgeM, barrierM, kerb, gravel, escapeRoads };
}

/** Puts the barrier as far out as wanted, but short of the point half-way to any other part of the lap. */
function placeBarrier(
  layout: Layout,
  index: CurveIndex,
  side: number,
  edgeM: Float64Array,
  vergeM: Float64Array,
): Float64Array {
  const wantedM = edgeM.map((edge, i) => {
    const clearM = clearRadius(layout, index, i, side, edge + vergeM[i] + BARRIER_CLEARANCE_M);
    return Math.max(edge, clearM - BARRIER_CLEARANCE_M);
  });
  limitRise(wantedM, BARRIER_TAPER * layout.stepM);
  return smoothLoop(wantedM, 3).map((barrier, i) => Math.max(edgeM[i], barrier));
}

/** The radius, up to `mostM`, of the largest disc that touches the centre line at this sample and nowhere else. */
function clearRadius(layout: Layout, index: CurveIndex, i: number, side: number, mostM: number): number {
  const { x, y } = layout;
  const outX = -side * layout.tangentY[i];
  const outY = side * layout.tangentX[i];
  let radiusM = mostM;
  index.near(x[i] + outX * mostM, y[i] + outY * mostM, mostM, (j) => {
    const dx = x[j] - x[i];
    const dy = y[j] - y[i];
    const twiceOut = 2 * (dx * outX + dy * outY);
    const squared = dx * dx + dy * dy;
    if (squared < radiusM * twiceOut && !areOnTwoLevels(layout, i, j)) radiusM = squared / twiceOut;
  });
  return radiusM;
}

function areOnTwoLevels({ bridges, stepM, lengthM }: Layout, i: number, j: number): boolean {
  return bridges.some(({ underM, overM, reachM }) => {
    const isNear = (sample: number, passM: number): boolean => gapRound(sample * stepM, passM, lengthM) < 2 * reachM;
    return (isNear(i, underM) && isNear(j, overM)) || (isNear(i, overM) && isNear(j, underM));
  });
}
