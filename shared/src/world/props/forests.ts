import { facing, fromPose } from '../../geometry/polygons.ts';
import { between, narrowed, pick, type Random } from '../../geometry/random.ts';
import { TAU } from '../../geometry/scalar.ts';
import type { Vector } from '../../geometry/vector.ts';
import { SIDES } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import { poseBeside, spacedRound } from '../barrier-line.ts';
import { PLANT_KINDS } from '../prop-kinds.ts';
import type { Theme } from '../theme.ts';
import type { Zone } from './open-ground.ts';
import { BARRIER_GAP_M, type Site } from './site.ts';
import { makeBody } from './sizes.ts';

type Forest = Theme['props']['forests'][number];

const ATTEMPTS = 3;
/** Each generation spreads this share as far as the one before, which makes clumps within clumps. */
const SPREAD_DECAY = 0.55;
/** However dense a theme asks for, all its forests together stop at this. */
const MOST_TREES_PER_KM2 = 6000;
const COPSE = { generations: 2, children: 4, spreadM: 14 };
const COPSE_SETBACK_M = [10, 42] as const;
/** A kilometre of road has as many copses on each side as this many km² have forests. */
const COPSE_BAND_KM = 0.24;
const MOST_COPSES_PER_KM = 18;

export function growForests(site: Site, zone: Zone, forests: readonly Forest[], random: Random): void {
  const treesPerKm2 = forests.reduce(
    (sum, { perKm2, children, generations }) => sum + perKm2 * children ** generations,
    0,
  );
  const thinning = Math.min(1, MOST_TREES_PER_KM2 / treesPerKm2);
  for (const forest of forests) {
    const count = Math.round(forest.perKm2 * thinning * zone.areaKm2);
    for (let grown = 0; grown < count; grown++) growForest(site, forest, zone.pick(random), random);
  }
}

/** Small clumps just behind the barriers, in the mix of the theme's forests, so that no stretch of road is bare. */
export function growCopses(site: Site, track: Track, forests: readonly Forest[], random: Random): void {
  const forestsPerKm2 = forests.reduce((sum, forest) => sum + forest.perKm2, 0);
  const perKm = Math.min(MOST_COPSES_PER_KM, forestsPerKm2 * COPSE_BAND_KM);
  for (const side of SIDES) {
    for (const distanceM of spacedRound(track, perKm, random)) {
      let draw = random() * forestsPerKm2;
      const forest = forests.find(({ perKm2 }) => (draw -= perKm2) <= 0) ?? forests[0];
      const origin = poseBeside(track, { distanceM, side }, between(random, ...COPSE_SETBACK_M));
      growForest(site, { ...forest, ...COPSE }, origin, random);
    }
  }
}

/** A style's own trees, hard against the barriers and two deep, of the kinds that the theme grows. */
export function lineWithTrees(site: Site, track: Track, { forests, scattered }: Theme['props'], random: Random): void {
  const grown = [...forests, ...scattered]
    .map(({ kind }) => kind)
    .filter((kind) => PLANT_KINDS.some((plant) => plant === kind));
  const kinds = narrowed(grown, (kind) => kind !== 'bush');
  for (const side of kinds.length > 0 ? SIDES : []) {
    for (const distanceM of spacedRound(track, track.style.trackside.treesPerKm, random)) {
      for (const row of [0, 1]) {
        const body = makeBody(pick(random, kinds), random);
        const beyondM = BARRIER_GAP_M + body.radiusM * (1 + 2 * row) + between(random, 0.1, 1.5 + 4 * row);
        site.place(body, facing(poseBeside(track, { distanceM, side }, beyondM), random() * TAU));
      }
    }
  }
}

/** Each point spawns children near it, and the last generation are the trees. */
function growForest(
  site: Site,
  { kind, generations, children, spreadM }: Forest,
  origin: Vector,
  random: Random,
): void {
  const spawn = (parent: Vector, generation: number, reachM: number): void => {
    const childOf = (): Vector =>
      fromPose({ x: parent.x, y: parent.y, heading: random() * TAU }, reachM * between(random, 0.3, 1), 0);
    for (let child = 0; child < children; child++) {
      if (generation < generations) {
        spawn(childOf(), generation + 1, reachM * SPREAD_DECAY);
        continue;
      }
      const body = makeBody(kind, random);
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const { x, y } = childOf();
        if (site.place(body, { x, y, heading: random() * TAU })) break;
      }
    }
  };
  spawn(origin, 1, spreadM);
}
