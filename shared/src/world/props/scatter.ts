import type { Random } from '../../geometry/random.ts';
import { TAU } from '../../geometry/scalar.ts';
import type { Theme } from '../theme.ts';
import type { Zone } from './open-ground.ts';
import type { Site } from './site.ts';
import { makeBody } from './sizes.ts';

const ATTEMPTS = 4;
const HECTARES_PER_KM2 = 100;
/** However dense a theme asks for, all its scattered sets together stop at this. */
const MOST_PER_HECTARE = 20;

export function scatterProps(site: Site, zone: Zone, sets: Theme['props']['scattered'], random: Random): void {
  const thinning = Math.min(1, MOST_PER_HECTARE / sets.reduce((sum, set) => sum + set.perHectare, 0));
  for (const { kind, perHectare } of sets) {
    const count = Math.round(perHectare * thinning * zone.areaKm2 * HECTARES_PER_KM2);
    for (let placed = 0; placed < count; placed++) {
      const body = makeBody(kind, random);
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const { x, y } = zone.pick(random);
        if (site.place(body, { x, y, heading: random() * TAU })) break;
      }
    }
  }
}
