import { signal } from '@preact/signals';
import { distanceToSegment } from '../../../../../shared/src/geometry/polygons.ts';
import { distance, type Vector } from '../../../../../shared/src/geometry/vector.ts';
import type { Grounds } from '../../../../../shared/src/roam/grounds.ts';
import { planHunt } from '../../../../../shared/src/roam/hunt.ts';
import type { Sight } from '../../../../../shared/src/roam/plan.ts';
import { roadMap, type Route } from '../../../../../shared/src/world/routes.ts';

export interface Target extends Sight {
  letter: string;
}

const TRAIL_STEP_M = 2;
/** Beyond a hunt of 40 km, the line on the map stops growing. */
const MOST_TRAIL_POINTS = 20_000;

/** One hunt: what is left to find, and the way that the player has come. */
export class Hunt {
  readonly targets: Target[];
  /** In the order that they were found. */
  readonly found = signal<readonly Target[]>([]);
  readonly shortest: Route;
  readonly driven: Route;
  timeS = 0;
  private last: Vector;

  /** It has no targets if the car is already at the only sight. */
  constructor({ track, plan }: Grounds, { x, y }: Vector, seed: string) {
    const start = { x, y };
    const sights = plan.sights.filter((sight) => distance(sight, start) > 2 * sight.reachM);
    const { landmarks, ...shortest } = planHunt(roadMap(track, plan.ways), sights, start, seed);
    // Lettered from west to east, which does not give the best order away.
    this.targets = landmarks
      .map((i) => sights[i])
      .sort((a, b) => a.x - b.x)
      .map((sight, i) => ({ ...sight, letter: String.fromCharCode('A'.charCodeAt(0) + i) }));
    this.shortest = shortest;
    this.driven = { points: [start], lengthM: 0 };
    this.last = start;
  }

  get left(): Target[] {
    return this.targets.filter((target) => !this.found.value.includes(target));
  }

  /** Notes where the car is now. It finds what it passed since the last frame too, however long ago that was. */
  follow({ x, y }: Vector, dtS: number): void {
    const { left, driven, last } = this;
    if (left.length === 0) return;
    const here = (this.last = { x, y });
    const reached = left.filter((target) => distanceToSegment(last, here, target) <= target.reachM);
    this.timeS += dtS;
    driven.lengthM += distance(last, here);
    const isOnward = distance(driven.points[driven.points.length - 1], here) >= TRAIL_STEP_M;
    if (isOnward && driven.points.length < MOST_TRAIL_POINTS) driven.points.push(here);
    // The shortest route ends on the last spot, and not at the edge of its ring.
    if (reached.length === left.length) driven.lengthM += distance(here, reached[0]);
    if (reached.length > 0) this.found.value = [...this.found.value, ...reached];
  }
}
