import { runsOf } from '../../../geometry/loop.ts';
import { fromPose } from '../../../geometry/polygons.ts';
import { wrap, wrapAngle } from '../../../geometry/scalar.ts';
import { poseAt } from '../../../track/locate.ts';
import { blockLength } from '../town.ts';
import { layMainStreet, type Growth } from './grow.ts';
import type { Node } from './network.ts';
import { fitsNetwork } from './snap.ts';
const STRAIGHT_RADIUS_M = 400;
const LEAST_STRAIGHT_M = 40;
/** A street leaves the lap where its corner has turned this far, so that it is plain which side it goes. */
const LEAVING_RAD = 0.3;
/** The lap has to turn away within this distance, and by this much, or the street would run along it. */
const CORNER = { withinM: 45, leastRad: 1 };
/** From there to the first place that may be clear of the barriers, and the last that is tried. */
const FIRST_NODE_M = { least: 30, most: 75, step: 5 };

/** Carries each of the lap's straights on beyond the corners at its ends, as a main street. */
export function layLapStreets(growth: Growth): void {
  const { track } = growth.town;
  const straights = runsOf(track.smoothCurvature.map((bend) => Number(Math.abs(bend) * STRAIGHT_RADIUS_M < 1)));
  for (const { start, length } of straights.toSorted((a, b) => b.length - a.length)) {
    if (length * track.stepM < LEAST_STRAIGHT_M) return;
    carryOn(growth, (start + length) * track.stepM, 1);
    carryOn(growth, start * track.stepM, -1);
  }
}

/** `way` is 1 to go on in the direction of the lap, and -1 to go back. */
function carryOn(growth: Growth, endM: number, way: 1 | -1): void {
  const { town, network, obstacles } = growth;
  const { track } = town;
  const along = poseAt(track, endM - way * (LEAST_STRAIGHT_M / 4));
  const turnedRad = (awayM: number): number =>
    Math.abs(wrapAngle(poseAt(track, endM + way * awayM).heading - along.heading));
  if (turnedRad(CORNER.withinM) < CORNER.leastRad) return;
  let leavingM = 0;
  while (turnedRad(leavingM) < LEAVING_RAD) leavingM++;
  const lapM = wrap(endM + way * leavingM, track.lengthM);
  const onTrack = poseAt(track, lapM);
  const axis = { ...poseAt(track, endM), heading: along.heading + (way === 1 ? 0 : Math.PI) };

  for (let awayM = FIRST_NODE_M.least; awayM <= FIRST_NODE_M.most; awayM += FIRST_NODE_M.step) {
    const first = fromPose(axis, leavingM + awayM, 0);
    if (!obstacles.isOpen(first)) continue;
    // Any stretch that the street crosses on its way there needs a junction of its own.
    if (!obstacles.isBeyondOneBarrier(onTrack, first)) return;
    const loose: Node = { ...onTrack, lapM, edges: [], parent: undefined };
    if (!fitsNetwork(network, loose, first)) return;
    network.connect(network.addNode(onTrack, axis.heading, lapM), network.addNode(first, axis.heading), true);
    obstacles.reserve(lapM);
    const blockM = blockLength(town.options);
    const blocks = Math.ceil((town.reachM + track.lengthM / 4) / blockM);
    layMainStreet(
      growth,
      Array.from({ length: blocks }, (_, i) => fromPose({ ...first, heading: axis.heading }, i * blockM, 0)),
    );
    return;
  }
}
