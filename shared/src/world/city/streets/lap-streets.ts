import { fromPose, leftOf } from '../../../geometry/polygons.ts';
import type { Pose, Vector } from '../../../geometry/vector.ts';
import type { Corner } from '../../../track/corners.ts';
import { poseAt } from '../../../track/locate.ts';
import { blockLength } from '../town.ts';
import { layMainStreet, type Growth } from './grow.ts';
import type { Node } from './network.ts';
import { fitsNetwork } from './snap.ts';
/** A corner within these is a crossroads. */
const CROSSROADS = { leastRad: 1.1, mostRad: 2.05, widestM: 30 };
/** From the crossing to the first place that may be clear of the barriers, and the last that is tried. */
const FIRST_NODE_M = { least: 25, most: 60, step: 5 };

/** Makes each of the lap's square corners a crossroads, whose other two arms are main streets. */
export function layLapStreets(growth: Growth): void {
  const { town, network, obstacles } = growth;
  const arms = town.track.corners.filter(isCrossroads).flatMap((corner) => {
    const [entry, exit] = [corner.startM, corner.endM].map((atM) => poseAt(town.track, atM));
    const toCrossingM =
      leftOf({ from: exit, to: fromPose(exit, 1, 0) }, entry) / Math.sin(exit.heading - entry.heading);
    const crossing = fromPose(entry, toCrossingM, 0);
    const lapM = corner.apexM % town.track.lengthM;
    let junction: Node | undefined;
    return [entry.heading, exit.heading + Math.PI].flatMap((heading) => {
      const first = firstOpenPlace(growth, { ...crossing, heading });
      const from = junction ?? { ...crossing, heading, lapM, edges: [], parent: undefined };
      if (!first || !fitsNetwork(network, from, first)) return [];
      junction ??= network.addNode(crossing, heading, lapM);
      network.connect(junction, network.addNode(first, heading), true);
      obstacles.reserve(lapM);
      return [{ ...first, heading }];
    });
  });

  // Only now, so that no long street takes the room of another corner's arm.
  const blockM = blockLength(town.options);
  const blocks = Math.ceil((town.reachM + town.track.lengthM / 4) / blockM);
  for (const arm of arms)
    layMainStreet(
      growth,
      Array.from({ length: blocks }, (_, i) => fromPose(arm, i * blockM, 0)),
    );
}

function isCrossroads({ turnRad, radiusM }: Corner): boolean {
  return (
    Math.abs(turnRad) > CROSSROADS.leastRad && Math.abs(turnRad) < CROSSROADS.mostRad && radiusM < CROSSROADS.widestM
  );
}

/** Undefined if the way there crosses another stretch, which would need a junction of its own. */
function firstOpenPlace({ obstacles }: Growth, crossing: Pose): Vector | undefined {
  for (let awayM = FIRST_NODE_M.least; awayM <= FIRST_NODE_M.most; awayM += FIRST_NODE_M.step) {
    const place = fromPose(crossing, awayM, 0);
    if (obstacles.isOpen(place)) return obstacles.isBeyondOneBarrier(crossing, place) ? place : undefined;
  }
  return undefined;
}
