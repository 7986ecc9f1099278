import { fromPose } from '../../geometry/polygons.ts';
import type { Random } from '../../geometry/random.ts';
import { gapRound } from '../../geometry/scalar.ts';
import { poseAt, valueAt } from '../../track/locate.ts';
import { otherSide, type Side } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import { barrierAt, spacedRound } from '../barrier-line.ts';
import type { Theme } from '../theme.ts';
import { placeBeside, placeRow } from './beside-barrier.ts';
import { brakingZones } from './braking-zones.ts';
import type { Site } from './site.ts';
import { makeBody } from './sizes.ts';

const LEG_M = 0.7;
const ARCH_SEARCH_M = 240;
const ARCH_STEP_M = 15;
/** An arch keeps this far from anything that a driver needs to see. */
const ARCH_CLEAR_M = 45;
const ARCH_LEAST_RADIUS_M = 250;
const BOARD_DISTANCES_M = [50, 100, 150];
const BOARD_LEAST_LOSS_MS = 8;

/** What a race needs: the gantry, arches, braking boards, marshals and lamps. They get the first choice of places. */
export function placeRaceFurniture(
  site: Site,
  track: Track,
  settings: Theme['props']['trackside'],
  random: Random,
): void {
  spanRoad(site, track, 'gantry', 0, random);
  const zones = brakingZones(track);
  for (const { startM, approachM, lossMs, outside } of zones) {
    if (lossMs < BOARD_LEAST_LOSS_MS) continue;
    for (const label of BOARD_DISTANCES_M.filter((distanceM) => distanceM < approachM)) {
      const board = { ...makeBody('brakingBoard', random), label };
      placeBeside(site, track, board, { distanceM: startM - label, side: outside }, (-outside * Math.PI) / 2);
    }
  }
  for (const fromM of spacedRound(track, settings.archesPerKm, () => 0.4)) {
    for (let distanceM = fromM; distanceM < fromM + ARCH_SEARCH_M; distanceM += ARCH_STEP_M) {
      if (suitsArch(track, distanceM) && spanRoad(site, track, 'arch', distanceM, random)) break;
    }
  }
  for (const { apexM, outside } of zones) {
    placeRow(site, track, makeBody('marshalPost', random), { distanceM: apexM, side: otherSide(outside) }, 1);
  }
  spacedRound(track, settings.lampsPerKm, () => 0.5).forEach((distanceM, i) => {
    const lamp = makeBody('lamp', random);
    const sides: Side[] = i % 2 === 0 ? [1, -1] : [-1, 1];
    sides.some((side) => placeRow(site, track, lamp, { distanceM, side }, 1));
  });
}

function suitsArch(track: Track, distanceM: number): boolean {
  const isClearOf = (placeM: number, reachM: number): boolean =>
    gapRound(distanceM, placeM, track.lengthM) > reachM + ARCH_CLEAR_M;
  return (
    Math.abs(valueAt(track, track.smoothCurvature, distanceM)) < 1 / ARCH_LEAST_RADIUS_M &&
    isClearOf(0, 2 * ARCH_CLEAR_M) &&
    track.corners.every(({ startM, endM }) => isClearOf((startM + endM) / 2, (endM - startM) / 2)) &&
    track.bridges.every(({ underM, overM, reachM }) => isClearOf(underM, reachM) && isClearOf(overM, reachM))
  );
}

function spanRoad(site: Site, track: Track, kind: 'gantry' | 'arch', distanceM: number, random: Random): boolean {
  const leftM = barrierAt(track, { distanceM, side: 1 });
  const rightM = barrierAt(track, { distanceM, side: -1 });
  const pose = poseAt(track, distanceM, (leftM - rightM) / 2);
  // Its front faces the oncoming cars.
  pose.heading += Math.PI / 2;
  const body = makeBody(kind, random, leftM + rightM + 2 * LEG_M);
  const legs = [1, -1].map((end) => fromPose(pose, (end * body.lengthM) / 2, 0));
  return (kind === 'gantry' || !legs.some(({ x, y }) => site.isReserved(x, y, body.widthM))) && site.place(body, pose);
}
