import type { Car } from '../physics/car.ts';
import type { Conditions } from '../physics/conditions.ts';
import type { Controls } from '../physics/controls.ts';
import type { Hazard } from '../race/hazards.ts';
import type { PitLane } from '../track/pit-lane.ts';
import type { Track } from '../track/track.ts';

/** What a driver can see. A `Race` is one. */
export interface Surroundings {
  readonly track: Track;
  /** Dry unless given. */
  readonly conditions?: Conditions;
  /** In a race with stops. */
  readonly pitLane?: PitLane;
  /** In a race with items. */
  readonly hazards?: readonly Hazard[];
  /** Every car, the driver's own included. */
  readonly cars: readonly Car[];
  /** Since the start signal. */
  readonly timeS: number;
}

/** Asked once a tick for the same controls that a player sends. It may return the same object each time. */
export interface Driver {
  drive(car: Readonly<Car>, surroundings: Surroundings): Readonly<Controls>;
}
