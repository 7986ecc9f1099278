import { runsOf } from '../geometry/loop.ts';
import { PAVINGS, type Paving } from '../styles/style.ts';
import { sampleAt } from './locate.ts';
import type { Surface, Surfaces } from './surfaces.ts';
import type { PavingChange } from './track-data.ts';
import type { Track } from './track.ts';

/** The most friction that each has: a theme's icy road is no better for being gravel. */
const MOST_FRICTION: Record<Paving, number> = { asphalt: Infinity, gravel: 0.8, snow: 0.72 };
const SHARE_STEPS = 1e5;

export type LoosePaving = Exclude<Paving, 'asphalt'>;
/** The same in every theme, so that a driver knows each by sight. */
export const PAVING_COLOURS: Record<LoosePaving, string> = { gravel: '#9c7d58', snow: '#dbe4f0' };

/** Rising changes in their one form: rounded, from a share of 0, and with none that changes nothing. */
export function tidyPaving(changes: readonly PavingChange[]): PavingChange[] {
  const rounded = changes.map(([share, paving]): PavingChange => [
    Math.round(share * SHARE_STEPS) / SHARE_STEPS + 0,
    paving,
  ]);
  const all: PavingChange[] = [[0, 'asphalt'], ...rounded];
  return all
    .filter(([share], i) => share < (all.at(i + 1)?.[0] ?? 1))
    .filter(([, paving], i, kept) => i === 0 || paving !== kept[i - 1][1]);
}

/** An index into `PAVINGS` for each of a lap's samples. */
export function layPaving(changes: readonly PavingChange[], count: number): Uint8Array {
  const paving = new Uint8Array(count);
  for (const [share, kind] of changes) paving.fill(PAVINGS.indexOf(kind), Math.round(share * count));
  return paving;
}

export function pavingAt(track: Track, distanceM: number): Paving {
  return PAVINGS[track.paving[sampleAt(track, distanceM)]];
}

const paved = new WeakMap<Surfaces, Surfaces[]>();

/** The theme's surfaces, with the road as it is at this place. */
export function surfacesAt(track: Track, distanceM: number): Surfaces {
  const { surfaces } = track;
  if (!track.data.paving) return surfaces;
  let byPaving = paved.get(surfaces);
  if (!byPaving) paved.set(surfaces, (byPaving = PAVINGS.map((paving) => withPaving(surfaces, paving))));
  return byPaving[track.paving[sampleAt(track, distanceM)]];
}

/** The road's friction at a place, as a share of that of the theme's own road. */
export function frictionShareAt(track: Track, distanceM: number): number {
  return surfacesAt(track, distanceM).road.friction / track.surfaces.road.friction;
}

/** The lap's road where it has the least grip. */
export function slipperiestRoad({ data, surfaces }: Track): Surface {
  const roads = (data.paving ?? []).map(([, paving]) => withPaving(surfaces, paving).road);
  return roads.reduce((worst, road) => (road.friction < worst.friction ? road : worst), surfaces.road);
}

function withPaving(surfaces: Surfaces, paving: Paving): Surfaces {
  return { ...surfaces, road: { ...surfaces.road, friction: Math.min(surfaces.road.friction, MOST_FRICTION[paving]) } };
}

/** The stretches that are not asphalt, as distances round the lap. */
export function looseStretches({ paving, stepM }: Track): { paving: LoosePaving; fromM: number; toM: number }[] {
  return runsOf(paving).map(({ start, length, label }) => ({
    paving: PAVINGS[label] as LoosePaving,
    fromM: start * stepM,
    toM: (start + length) * stepM,
  }));
}
