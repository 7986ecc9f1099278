import { randomStream, sample } from '../geometry/random.ts';
import type { Vector } from '../geometry/vector.ts';
import { shortestRoute, type RoadMap, type Route } from '../world/routes.ts';

/** The shortest drive that finds them all, to compare a player's with. */
export interface Hunt extends Route {
  /** Indices of the landmarks, in the best order. */
  landmarks: number[];
}

const HUNTED = 4;

/** Picks a few of the landmarks at these stops that can be reached from `start`. */
export function planHunt(map: RoadMap, stops: readonly Vector[], start: Vector, seed: string): Hunt {
  const reachable = [...stops.keys()].filter((i) => shortestRoute(map, start, stops[i]));
  const hunted = sample(reachable, HUNTED, randomStream(seed, 'hunt'));
  const routesFrom = (place: Vector): Map<number, Route | undefined> =>
    new Map(hunted.map((i) => [i, shortestRoute(map, place, stops[i])]));
  const onward = new Map(hunted.map((i) => [i, routesFrom(stops[i])]));

  // There are so few that every order can be tried.
  const finish = (routes: Map<number, Route | undefined> | undefined, left: readonly number[]): Hunt => {
    const hunts = left.flatMap((next): Hunt[] => {
      const leg = routes?.get(next);
      if (!leg) return [];
      const rest = finish(
        onward.get(next),
        left.filter((other) => other !== next),
      );
      const points = [...leg.points, ...rest.points];
      return [{ landmarks: [next, ...rest.landmarks], points, lengthM: leg.lengthM + rest.lengthM }];
    });
    return hunts.sort((a, b) => a.lengthM - b.lengthM)[0] ?? { landmarks: [], points: [], lengthM: 0 };
  };
  return finish(routesFrom(start), hunted);
}
