import { sample, type Random } from '../../geometry/random.ts';
import { magnitude, type Vector } from '../../geometry/vector.ts';

const STARTS = 5;
const MOST_ROUNDS = 12;
/** Choosing among more places than this gains little. */
const MOST_CANDIDATES = 250;

/** Chooses places so that the least distance between any two is large, by hill climbing from several random starts. */
export function spreadOut<Place extends Vector>(places: readonly Place[], count: number, random: Random): Place[] {
  if (places.length <= count) return [...places];
  const candidates = sample(places, Math.max(count, MOST_CANDIDATES), random);
  const climbs = Array.from({ length: STARTS }, () => climb(sample(candidates, count, random), candidates));
  return climbs.reduce((best, chosen) => (leastDistance(chosen) > leastDistance(best) ? chosen : best));
}

export function leastDistance(places: readonly Vector[]): number {
  return Math.min(...places.map((place, i) => roomAt(place, places, i)));
}

/** Moves each in turn to where it has most room, which never brings the closest pair closer. */
function climb<Place extends Vector>(chosen: Place[], candidates: readonly Place[]): Place[] {
  for (let round = 0, hasMoved = true; hasMoved && round < MOST_ROUNDS; round++) {
    hasMoved = false;
    for (let i = 0; i < chosen.length; i++) {
      let mostM = roomAt(chosen[i], chosen, i);
      for (const candidate of candidates) {
        const roomM = roomAt(candidate, chosen, i, mostM);
        if (roomM > mostM) [chosen[i], mostM, hasMoved] = [candidate, roomM, true];
      }
    }
  }
  return chosen;
}

/** Gives up once it is no more than `wantedM`. */
function roomAt(place: Vector, chosen: readonly Vector[], except: number, wantedM = 0): number {
  let leastM = Infinity;
  for (let i = 0; i < chosen.length && leastM > wantedM; i++) {
    if (i !== except) leastM = Math.min(leastM, magnitude(chosen[i].x - place.x, chosen[i].y - place.y));
  }
  return leastM;
}
