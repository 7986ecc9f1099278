import { distanceToSegment, headingTo } from '../../geometry/polygons.ts';
import { wrapAngle } from '../../geometry/scalar.ts';
import { distance } from '../../geometry/vector.ts';
import type { Line } from '../source.ts';
import { pointsOf, reversedRoad, roadLength, type Road } from './road-network.ts';

/** "Pit straight" is part of the lap. */
const PIT_NAME =
  /(?<![a-z])pits?[ _-]?(lane|road|entry|entrance|exit|in|out|straat)(?![a-z])|^pits?$|boxen(gasse|stra)|voie des stands|(corsia( dei)?|calle de) box|ピットレーン|ピットロード/i;
const SHORTEST_PIT_LANE_M = 120;
const MOST_ASIDE_M = 80;
const CHECKED_POINTS = 12;
const HEADING_REACH_M = 25;
const CLEAR_TURN_RAD = 0.05;

export function isNamedPitLane({ name, isPitLane }: Line): boolean {
  return isPitLane === true || PIT_NAME.test(name.slice(0, 200));
}

/** A road that turns off another at both ends, and runs close beside it. Undefined where either could be the pit lane. */
export function findPitLane(roads: readonly Road[]): Road | undefined {
  const leaving = (node: number): Road[] =>
    roads.flatMap((road) => [road, reversedRoad(road)]).filter(([first]) => first.from === node);
  return roads.find((road) => {
    if (roadLength(road) < SHORTEST_PIT_LANE_M) return false;
    return [road, reversedRoad(road)].every((lane) => {
      const others = leaving(lane[0].from).filter(([first]) => first.points !== lane[0].points);
      const beside = others.find(
        (other) => other[other.length - 1].to === lane[lane.length - 1].to && runsBeside(lane, other),
      );
      const arrival = others.find((other) => other !== beside);
      return others.length === 2 && beside !== undefined && arrival !== undefined && turnsOff(lane, beside, arrival);
    });
  });
}

function runsBeside(road: Road, other: Road): boolean {
  const [points, line] = [pointsOf(road), pointsOf(other)];
  const stride = Math.ceil(points.length / CHECKED_POINTS);
  const isNear = points.every(
    (point, k) => k % stride > 0 || line.some((to, i) => distanceToSegment(line[i && i - 1], to, point) < MOST_ASIDE_M),
  );
  return isNear && roadLength(other) < 1.5 * roadLength(road);
}

/** The lap is the road that keeps its way or its name through the junction, or else goes straighter on. */
function turnsOff(lane: Road, beside: Road, arrival: Road): boolean {
  const [{ way }] = arrival;
  const goesOn = ([first]: Road): boolean => first.way === way || (way.name !== '' && first.way.name === way.name);
  if (goesOn(lane) !== goesOn(beside)) return goesOn(beside);
  return turnBetween(arrival, lane) > turnBetween(arrival, beside) + CLEAR_TURN_RAD;
}

/** How far a car turns that comes in along one road and leaves along another. Both lead away from the junction. */
export function turnBetween(arrival: Road, exit: Road): number {
  const [inward, outward] = [arrival, exit].map((road) => {
    const points = pointsOf(road);
    return headingTo(
      points[0],
      points.find((point) => distance(points[0], point) > HEADING_REACH_M) ?? points[points.length - 1],
    );
  });
  return Math.abs(wrapAngle(outward - inward - Math.PI));
}
