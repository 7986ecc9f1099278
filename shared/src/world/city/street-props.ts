import { areaD } from 'clipper2-ts';
import { facing, fromPose, headingTo, middleOf, partWay } from '../../geometry/polygons.ts';
import { between, pick, type Random } from '../../geometry/random.ts';
import { TAU } from '../../geometry/scalar.ts';
import { distance } from '../../geometry/vector.ts';
import { SIDES } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import { spacedRound } from '../barrier-line.ts';
import { placeBeside } from '../props/beside-barrier.ts';
import type { Site } from '../props/site.ts';
import { makeBody, type Body } from '../props/sizes.ts';
import { streetWidth, type City } from './city.ts';

const TREE_SPACING_M = 11;
/** Every third place along a main street has a lamp in place of a tree. */
const LAMP_EVERY = 3;
const STREET_TREE_M = 4;
const KERB_GAP_M = 0.15;
const PROMENADE_TREES_PER_KM = 60;
const GARDEN_M2_PER_PLANT = 130;

/** Trees and lamps along the main streets, trees along the track, and gardens. */
export function plantCity(site: Site, track: Track, city: City, random: Random): void {
  const streetTree = (): Body => ({
    ...makeBody('tree', random),
    lengthM: STREET_TREE_M,
    widthM: STREET_TREE_M,
    radiusM: STREET_TREE_M / 2,
  });
  for (const street of city.streets.filter(({ isMain }) => isMain)) {
    const ends = [city.nodes[street.from], city.nodes[street.to]];
    const places = Math.round(distance(ends[0], ends[1]) / TREE_SPACING_M);
    for (const [from, to] of [ends, ends.toReversed()]) {
      const heading = headingTo(from, to);
      for (let i = 0; i < places; i++) {
        const body = i % LAMP_EVERY === 1 ? makeBody('lamp', random) : streetTree();
        const abreast = facing(partWay(from, to, (i + 0.5) / places), heading);
        site.place(body, facing(fromPose(abreast, 0, -(streetWidth(street) / 2 + body.radiusM + KERB_GAP_M)), heading));
      }
    }
  }
  for (const distanceM of spacedRound(track, track.style.trackside.isInTown ? 0 : PROMENADE_TREES_PER_KM, () => 0)) {
    for (const side of SIDES) placeBeside(site, track, streetTree(), { distanceM, side });
  }
  for (const { outline } of city.lots.filter(({ use }) => use === 'garden')) {
    const middle = middleOf(outline);
    for (let plants = areaD(outline) / GARDEN_M2_PER_PLANT; plants > 0; plants--) {
      const place = partWay(middle, pick(random, outline), between(random, 0, 0.8));
      site.place(makeBody(random() < 0.7 ? 'tree' : 'bush', random), facing(place, random() * TAU));
    }
  }
}
