import type { CarModel } from '../../cars/car-model.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import { speedOf } from '../../physics/car.ts';
import { neutralControls } from '../../physics/controls.ts';
import { carLimits } from '../../physics/performance.ts';
import { poseAt, valueAt } from '../../track/locate.ts';
import { slipperiestRoad, surfacesAt } from '../../track/paving.ts';
import type { Track } from '../../track/track.ts';
import { rangeFinderOf } from '../range-finder.ts';
import { aimRay } from './sensors.ts';
import { arcTo, CRAWL_MS, lookAheadM, steerAlong, type ValidationDriver } from './validation-driver.ts';

const WAYPOINT_SPACING_M = 4;
/** The sensor rides at the distance in which this share of the brakes would stop the car. */
const BRAKING_SHARE = 0.42;
const SENSOR_LEAD_M = 5;
/** Leaves the front tyres some grip to steer with. */
const BRAKE_PEDAL = 0.8;

/** Steers at the next waypoint, and brakes when its one sensor, which rides further ahead with speed, leaves the road. */
export function createWaypointBot(track: Track, model: CarModel): ValidationDriver {
  const brakeMs2 = BRAKING_SHARE * carLimits(model, slipperiestRoad(track)).brakeMs2;
  const waypoints = layWaypoints(track);
  const controls = neutralControls();
  const sensor = { ...waypoints[0], isOffRoad: false };
  const target = { ...waypoints[0] };
  let next = 0;

  return {
    waypoints,
    target,
    rays: [sensor],
    drive(car) {
      const speedMs = speedOf(car);
      for (let passed = 0; passed < waypoints.length; passed++) {
        if (distance(car, waypoints[next]) > lookAheadM(speedMs)) break;
        next = (next + 1) % waypoints.length;
      }
      target.x = waypoints[next].x;
      target.y = waypoints[next].y;
      controls.steer = steerAlong(car, arcTo(car, target), surfacesAt(track, car.distanceM).road.friction);

      const aheadM = SENSOR_LEAD_M + speedMs ** 2 / (2 * brakeMs2);
      const cos = Math.cos(car.heading);
      const sin = Math.sin(car.heading);
      aimRay(sensor, car, cos, sin, aheadM);
      // Road on the far side of a chicane's grass does not count.
      sensor.isOffRoad = rangeFinderOf(track, car, aheadM)(cos, sin) < aheadM;
      const isBraking = sensor.isOffRoad && speedMs > CRAWL_MS;
      controls.throttle = isBraking ? 0 : 1;
      controls.brake = isBraking ? BRAKE_PEDAL : 0;
      return controls;
    },
  };
}

/** Along the middle of the road, which is not the centre line where the two sides differ in width. */
function layWaypoints(track: Track): Vector[] {
  const count = Math.ceil(track.lengthM / WAYPOINT_SPACING_M);
  return Array.from({ length: count }, (_, i) => {
    const distanceM = (i * track.lengthM) / count;
    const offsetM = (valueAt(track, track.left.edgeM, distanceM) - valueAt(track, track.right.edgeM, distanceM)) / 2;
    const { x, y } = poseAt(track, distanceM, offsetM);
    return { x, y };
  });
}
