import { clamp, smoothstep, wrapAngle } from '../../../../shared/src/geometry/scalar.ts';
import { magnitude, type Vector } from '../../../../shared/src/geometry/vector.ts';
import { forwardSpeed, type Car } from '../../../../shared/src/physics/car.ts';
import { frictionNow } from '../../../../shared/src/physics/grip.ts';
import { brakingLimit } from '../../../../shared/src/physics/performance.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import { surfacesAt } from '../../../../shared/src/track/paving.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import type { CameraPose, Scene, ViewOptions } from '../../frame/frame.ts';
import { alongScreen, NORTH_UP, type Viewport } from '../../frame/viewport.ts';
import { pull, restingAt, type Spring } from './spring.ts';

const SIGHT_AT_REST_M = 12;
const SIGHT_S = 1.15;
const SIGHT_POINTS = 8;
/** The zoom at rest shows a square this many car lengths wide, and at speed this many times the sight distance. */
const CLOSEST_VIEW_LENGTHS = 46 / 4.4;
const VIEW_PER_SIGHT = 1.3;
/** A phone shows less of the world, rather than a car too small to enjoy. */
const CLOSEST_PIXELS_PER_M = 15;
/** Shares of the screen from its centre: the furthest that the car sits, and that the road ahead should and may. */
const CAR_REACH = 0.3;
/** Between the car's middle and whatever covers the side of the screen. */
const CLEAR_PIXELS = 70;
const ROAD_AIM = 0.44;
const ROAD_REACH = 0.49;
const PAN_LAG_S = 0.45;
const ZOOM_OUT_LAG_S = 0.4;
const ZOOM_IN_LAG_S = 1.1;
const TURN_LAG_S = 0.28;
const STEP_S = 1 / 60;
const MOST_STEPS = 4;

type Shot = Omit<CameraPose, 'slot'>;

/** Follows one car. It smooths the car's place on the screen, not the camera's in the world, so it never trails. */
export class Chase {
  private readonly scene: Scene;
  private readonly slowestMs: number;
  private springs: Record<'x' | 'y' | 'logZoom', Spring> | undefined;
  private up: Spring | undefined;
  /** How far left of the centre the car may sit, as a share of the screen. */
  private leastX = -Infinity;

  constructor(scene: Scene) {
    this.scene = scene;
    this.slowestMs = scene.line.speedMs.reduce((least, speedMs) => Math.min(least, speedMs));
  }

  update(car: Car, orientation: ViewOptions['orientation'], size: Viewport, dtS: number, coveredLeft = 0): Shot {
    this.leastX = coveredLeft > 0 ? Math.min(0, (coveredLeft + CLEAR_PIXELS) / size.width - 0.5) : -Infinity;
    // The springs' targets move as the view turns, so a long frame is taken in short steps.
    const steps = clamp(Math.round(dtS / STEP_S), 1, MOST_STEPS);
    for (let i = 1; i < steps; i++) this.step(car, orientation, size, dtS / steps);
    return this.step(car, orientation, size, dtS / steps);
  }

  private step(car: Car, orientation: ViewOptions['orientation'], size: Viewport, dtS: number): Shot {
    const upHeading = this.turn(orientation === 'car-up' ? travelHeading(car) : NORTH_UP, dtS);
    const sightM = this.sightM(car);
    const road = this.scene.isOpen
      ? wayAhead(car, sightM, upHeading)
      : roadAhead(this.scene.track, car, sightM, upHeading);

    const side = Math.sqrt(size.width * size.height);
    const closest = Math.max(side / (CLOSEST_VIEW_LENGTHS * car.model.lengthM), CLOSEST_PIXELS_PER_M);
    const bySpeed = Math.min(closest, side / (VIEW_PER_SIGHT * Math.max(1, Math.abs(sightM))));
    const middle = middleWithCar(road);
    const aim = outOfCorners((-middle.x * bySpeed) / size.width, (-middle.y * bySpeed) / size.height);
    aim.x = Math.max(aim.x, this.leastX);
    const logZoom = Math.log(Math.min(bySpeed, zoomToShow(road, aim, size, ROAD_AIM)));

    const springs = (this.springs ??= { x: restingAt(aim.x), y: restingAt(aim.y), logZoom: restingAt(logZoom) });
    const seat = { x: pull(springs.x, aim.x, PAN_LAG_S, dtS), y: pull(springs.y, aim.y, PAN_LAG_S, dtS) };
    pull(springs.logZoom, logZoom, logZoom < springs.logZoom.value ? ZOOM_OUT_LAG_S : ZOOM_IN_LAG_S, dtS);
    // Smoothing lags, and the road ahead must be on screen all the same.
    springs.logZoom.value = Math.min(springs.logZoom.value, Math.log(zoomToShow(road, seat, size, ROAD_REACH)));

    const pixelsPerM = Math.exp(springs.logZoom.value);
    const rightM = (seat.x * size.width) / pixelsPerM;
    const upM = (seat.y * size.height) / pixelsPerM;
    const [cos, sin] = [Math.cos(upHeading), Math.sin(upHeading)];
    return { x: car.x - rightM * sin - upM * cos, y: car.y + rightM * cos - upM * sin, upHeading, pixelsPerM };
  }

  private turn(heading: number, dtS: number): number {
    const up = (this.up ??= restingAt(heading));
    return wrapAngle(pull(up, up.value + wrapAngle(heading - up.value), TURN_LAG_S, dtS));
  }

  /** How much road the driver needs: time to react, and room to brake for the slowest corner. Negative is behind. */
  private sightM(car: Car): number {
    const { heading } = this.scene.isOpen ? car : poseAt(this.scene.track, car.distanceM);
    const speedMs = forwardSpeed({ vx: car.vx, vy: car.vy, heading });
    if (speedMs < 0) return SIGHT_AT_REST_M + 1.5 * SIGHT_S * speedMs;
    const brakeMs2 = brakingLimit(car.model, frictionNow(car, surfacesAt(this.scene.track, car.distanceM), 'road'));
    return Math.max(SIGHT_AT_REST_M + SIGHT_S * speedMs, (speedMs ** 2 - this.slowestMs ** 2) / (2 * brakeMs2));
  }
}

/** Mostly the way that the car is moving, so that a slide turns the car on the screen and not the world. */
function travelHeading(car: Car): number {
  const heading = car.heading - car.driftRad;
  const slip = wrapAngle(Math.atan2(car.vy, car.vx) - heading);
  return heading + 0.7 * slip * smoothstep(2, 12, forwardSpeed(car));
}

/** Points on the centre line, in metres from the car along the screen's axes. */
function roadAhead(track: Track, car: Car, sightM: number, upHeading: number): Vector[] {
  return Array.from({ length: SIGHT_POINTS }, (_, i) => {
    const { x, y } = poseAt(track, car.distanceM + (sightM * (i + 1)) / SIGHT_POINTS);
    return alongScreen(upHeading, x - car.x, y - car.y);
  });
}

/** In free roam there is no knowing which road the driver will take, so the camera looks where the car is going. */
function wayAhead(car: Car, sightM: number, upHeading: number): Vector[] {
  const heading = travelHeading(car);
  return [alongScreen(upHeading, sightM * Math.cos(heading), sightM * Math.sin(heading))];
}

/** The centre of the box round these points and the car. */
function middleWithCar(points: Vector[]): Vector {
  const middle = (values: number[]): number => (Math.min(0, ...values) + Math.max(0, ...values)) / 2;
  return { x: middle(points.map(({ x }) => x)), y: middle(points.map(({ y }) => y)) };
}

/** Holds the car within an ellipse, as the screen's corners belong to the instruments and to thumbs. */
function outOfCorners(x: number, y: number): Vector {
  const scale = Math.min(1, CAR_REACH / magnitude(x, y));
  return { x: x * scale, y: y * scale };
}

/** The closest zoom that keeps the points within `reach` of the screen's centre, with the car at `seat`. */
function zoomToShow(points: Vector[], seat: Vector, { width, height }: Viewport, reach: number): number {
  const fit = (metres: number, from: number, pixels: number): number =>
    ((reach - Math.sign(metres) * from) * pixels) / Math.abs(metres);
  return Math.min(...points.map(({ x, y }) => Math.min(fit(x, seat.x, width), fit(y, seat.y, height))));
}
