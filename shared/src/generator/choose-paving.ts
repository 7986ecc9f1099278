import { sampleEvenly } from '../geometry/arc-length.ts';
import { smoothLoop } from '../geometry/loop.ts';
import { between, sample, type Random } from '../geometry/random.ts';
import { GRID_LENGTH_M } from '../race/grid.ts';
import { styleNamed } from '../styles/builtin-styles.ts';
import type { Paving } from '../styles/style.ts';
import { trackSpline } from '../track/build-track.ts';
import { sampleAt } from '../track/locate.ts';
import { tidyPaving } from '../track/paving.ts';
import type { PavingChange, TrackData } from '../track/track-data.ts';

const STRETCH_M = { least: 220, most: 460 };
/** The grid and the run to the first corner keep the first paving. */
const START_M = { before: GRID_LENGTH_M + 30, after: 60 };
/** A change of grip in mid-corner would catch a driver out, so it moves up to this far to find straighter road. */
const SEARCH_M = 70;
const SEARCH_STEP_M = 5;

/** Stretches of each of the style's pavings that suit the theme, or undefined if there is only one. */
export function choosePaving(data: TrackData, random: Random): PavingChange[] | undefined {
  const [first, ...others] = styleNamed(data.style)
    .pavings.filter(({ onlyIn }) => onlyIn?.includes(data.theme) ?? true)
    .map(({ paving }) => paving);
  if (others.length === 0) return undefined;
  const centre = sampleEvenly(trackSpline(data), SEARCH_STEP_M);
  const { lengthM } = centre;
  const bend = smoothLoop(centre.curvature.map(Math.abs), 3);
  const straightest = (fromM: number, toM: number): number => {
    let bestM = fromM;
    for (let atM = fromM; atM <= toM; atM += SEARCH_STEP_M) {
      if (bend[sampleAt(centre, atM)] < bend[sampleAt(centre, bestM)]) bestM = atM;
    }
    return bestM;
  };

  const freeM = lengthM - START_M.before - START_M.after;
  const count = Math.max(others.length + 1, Math.round(freeM / between(random, STRETCH_M.least, STRETCH_M.most)));
  const changes: PavingChange[] = [[0, first]];
  // Each comes up in turn, in a drawn order, so that no lap misses one. The first is the rarest, as the start has it.
  let bag: Paving[] = [];
  for (let stretch = 0; stretch < count; stretch++) {
    if (bag.length === 0) bag = [...sample(others, others.length, random), ...(random() < 0.6 ? [first] : [])];
    const atM = START_M.after + (stretch * freeM) / count;
    changes.push([straightest(atM, atM + SEARCH_M) / lengthM, bag.shift() ?? first]);
  }
  const lastM = lengthM - START_M.before;
  return tidyPaving([...changes, [straightest(lastM - SEARCH_M, lastM) / lengthM, first]]);
}
