import { distance } from '../geometry/vector.ts';
import type { Solids } from '../physics/solids.ts';
import { MAX_CARS } from '../race/grid.ts';
import type { Pose } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import type { Paddock } from '../world/paddock/paddock.ts';
import { distanceToConvex, edgesOf, headingTo, partWay, rectangle, type Segment } from '../world/polygons.ts';
import { roadMap, shortestRoute } from '../world/roam/routes.ts';
import type { RoamPlan } from './plan.ts';

const SPOT_GAP_M = 2;
const START_GAP_M = 6.5;
/** A start in the open counts as this much further from the circuit, so that garages fill first. */
const OUTDOORS_M = 150;
const GARAGE_MARGIN_M = 6;

/** Places a short way apart along a road's centre line, facing along it. */
export function spotsAlong({ from, to }: Segment): Pose[] {
  const count = Math.ceil(distance(from, to) / SPOT_GAP_M);
  const heading = headingTo(from, to);
  return Array.from({ length: count }, (_, i) => ({ ...partWay(from, to, (i + 0.5) / count), heading }));
}

/** On the paddock's lanes, nearest the circuit first. A small paddock's are shared: cars start as ghosts. */
export function chooseStarts(track: Track, ways: RoamPlan['ways'], paddock: Paddock, solids: Solids): Pose[] {
  const { lanes, garages, grounds } = paddock;
  const map = roadMap(track, ways);
  const [exit] = lanes[lanes.length - 1];
  const floors = garages.map((box) => rectangle(box, box.lengthM - GARAGE_MARGIN_M, box.widthM - GARAGE_MARGIN_M));
  const inside = rectangle(grounds, grounds.lengthM, grounds.widthM);

  const spots = lanes
    .flatMap((lane) => edgesOf(lane).slice(0, -1))
    .flatMap((leg) => {
      const [fromM, toM] = [leg.from, leg.to].map((end) => shortestRoute(map, end, exit)?.lengthM ?? Infinity);
      return spotsAlong(fromM < toM ? { from: leg.to, to: leg.from } : leg).map((pose) => {
        const isIndoors = floors.some((floor) => distanceToConvex(floor, pose) === 0);
        const outM = fromM < toM ? fromM + distance(pose, leg.from) : toM + distance(pose, leg.to);
        return { pose, rankM: outM + (isIndoors ? 0 : OUTDOORS_M) };
      });
    })
    .filter(({ pose }) => distanceToConvex(inside, pose) === 0 && solids.depthAt(pose) === 0)
    .sort((a, b) => a.rankM - b.rankM);

  const starts: Pose[] = [];
  for (const { pose } of spots) if (starts.every((start) => distance(start, pose) >= START_GAP_M)) starts.push(pose);
  return Array.from({ length: MAX_CARS }, (_, slot) => starts[slot % starts.length]);
}
