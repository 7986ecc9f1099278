import type { Random } from '../../geometry/random.ts';
import type { Landmark } from './city.ts';
import type { Plot } from './plots.ts';
import { spreadOut } from './spread-out.ts';
import type { Town } from './town.ts';

const KINDS = ['tower', 'square', 'shop'] as const;
const LEAST_PLOT_M2 = 220;
/** Spreading alone would put them all on the edge of town, where nobody drives. */
const INNER_TOWN = 0.7;

/** `plots` has an entry for each lot. */
export function chooseLandmarks(plots: readonly (Plot | undefined)[], town: Town, random: Random): Landmark[] {
  const candidates = plots.flatMap((plot, lot) => {
    if (!plot?.stop || plot.areaM2 < LEAST_PLOT_M2) return [];
    return [{ x: plot.x, y: plot.y, lot, stop: plot.stop, awayM: town.roadDistanceM(plot.x, plot.y) }];
  });
  const inner = candidates.filter(({ awayM }) => awayM < INNER_TOWN * town.reachM);
  const count = town.options.landmarks;
  // Those furthest from the track become the towers, since they may be tallest.
  return spreadOut(inner.length >= 4 * count ? inner : candidates, count, random)
    .sort((a, b) => b.awayM - a.awayM)
    .map(({ x, y, lot, stop }, i, chosen) => ({
      kind: KINDS[Math.floor((i * KINDS.length) / chosen.length)],
      x,
      y,
      lot,
      stop,
    }));
}
