import type { TrackData } from '../track/track-data.ts';
import type { Theme } from '../world/theme.ts';

/** Everything a client needs to draw and drive a room's track. */
export interface Circuit {
  /** Also the seed of the scenery. */
  id: string;
  track: TrackData;
  theme: Theme;
  /** The racing line's offsets from the centre line, at equal distances round the lap. */
  line: number[];
}
