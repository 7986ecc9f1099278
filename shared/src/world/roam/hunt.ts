import { randomStream } from '../../geometry/random.ts';
import type { Vector } from '../../geometry/vector.ts';
import type { Track } from '../../track/track.ts';
import type { City } from '../city/city.ts';
import { sample } from '../city/spread-out.ts';
import { roadMap, shortestRoute, type Route } from './routes.ts';

/** The shortest drive that finds them all, to compare a player's with. */
export interface Hunt extends Route {
  /** Indices of the city's landmarks, in the best order. */
  landmarks: number[];
}

const HUNTED = 4;

/** Picks a few landmarks that can be reached from `start`. There are none in a city with no landmarks. */
export function planHunt(track: Track, city: City, start: Vector, seed: string): Hunt {
  const map = roadMap(track, city);
  const reachable = [...city.landmarks.keys()].filter((i) => shortestRoute(map, start, city.landmarks[i].stop));
  const hunted = sample(reachable, HUNTED, randomStream(seed, 'hunt'));
  const routesFrom = (place: Vector): Map<number, Route | undefined> =>
    new Map(hunted.map((i) => [i, shortestRoute(map, place, city.landmarks[i].stop)]));
  const onward = new Map(hunted.map((i) => [i, routesFrom(city.landmarks[i].stop)]));

  // There are so few that every order can be tried.
  const finish = (routes: Map<number, Route | undefined> | undefined, left: readonly number[]): Hunt => {
    const hunts = left.flatMap((next): Hunt[] => {
      const leg = routes?.get(next);
      const rest = finish(
        onward.get(next),
        left.filter((other) => other !== next),
      );
      return leg
        ? [
            {
              landmarks: [next, ...rest.landmarks],
              points: [...leg.points, ...rest.points],
              lengthM: leg.lengthM + rest.lengthM,
            },
          ]
        : [];
    });
    return hunts.sort((a, b) => a.lengthM - b.lengthM)[0] ?? { landmarks: [], points: [], lengthM: 0 };
  };
  return finish(routesFrom(start), hunted);
}
