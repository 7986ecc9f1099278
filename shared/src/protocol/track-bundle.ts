import type { CarModel } from '../cars/car-model.ts';
import type { RoamPlan } from '../roam/plan.ts';
import type { TrackData } from '../track/track-data.ts';
import type { Theme } from '../world/theme.ts';

/** Everything a client needs to draw and drive a room's track. */
export interface TrackBundle {
  /** Also the seed of the scenery. */
  id: string;
  track: TrackData;
  /** The generator's, if the track was made for this room. */
  seed?: string;
  theme: Theme;
  car: CarModel;
  /** That car's racing line, as offsets from the centre line, at equal distances round the lap. */
  line: number[];
  /** Only in free roam. */
  roam?: RoamPlan;
}
