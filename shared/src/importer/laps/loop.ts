import type { RoadPoint } from '../source.ts';

/** A closed line that could be the lap. */
export interface Loop {
  /** Tells it from the others. May be empty. */
  name: string;
  /** Where the name is only that of a part, such as one straight. */
  isPartName?: boolean;
  points: RoadPoint[];
  /** One lap of a log, which the other laps have yet to refine. */
  isLog?: boolean;
}

/** Below this, a loop is a roundabout, a building or a letter. */
export const SHORTEST_LOOP_M = 100;
