import { partWay } from '../../../../shared/src/geometry/polygons.ts';
import { smoothstep, wrapAngle } from '../../../../shared/src/geometry/scalar.ts';
import { distance, type Bounds, type Vector } from '../../../../shared/src/geometry/vector.ts';
import { speedOf, type Car } from '../../../../shared/src/physics/car.ts';
import type { FlightKey } from '../../../../shared/src/world/paddock/flight.ts';
import type { CameraPose, Frame, Scene, ViewOptions } from '../../frame/frame.ts';
import { NORTH_UP, toScreen, viewRadiusM, type Viewport } from '../../frame/viewport.ts';
import { Chase } from './chase.ts';
import { Director } from './director.ts';
import { flightShot } from './flight.ts';

const TRACK_FILL = 0.88;
const BACKDROP_LOOK_AHEAD = 0.3;
const GLIDE_S = 0.9;
/** Further than this many view radii, a glide is only a blur, and the camera cuts. */
const LONGEST_GLIDE = 3;
/** With frames longer than this, a glide is only a picture or two of the wrong place. */
const SLOWEST_GLIDE_FRAME_S = 0.2;
/** A car that is this far from where its speed would take it has been reset. */
const JUMP_M = 3;
const SHAKE_FROM_MS = 2;
const SHAKE_PIXELS_PER_MS = 0.5;
const WIDEST_SHAKE_PIXELS = 8;
const SHAKE_FADE_S = 0.2;

/** What is left of the last shot, as a difference from the new one that fades to nothing. */
interface Glide extends Vector {
  turnRad: number;
  metresPerPixel: number;
  ageS: number;
  /** Both shots are of one car, which was reset or ran on through a stall. */
  isSameCar: boolean;
}

/** Decides what the screen shows. */
export class Camera {
  private readonly flight: readonly FlightKey[];
  private scene: Scene | undefined;
  private size: Viewport | undefined;
  private raceNumber: number | undefined;
  private director = new Director();
  private chase: Chase | undefined;
  private pose: CameraPose | undefined;
  private carWas: Vector | undefined;
  private glide: Glide | undefined;
  private shakePixels = 0;
  private timeS = 0;

  constructor(flight: readonly FlightKey[] = []) {
    this.flight = flight;
  }

  update(scene: Scene, frame: Frame, options: ViewOptions, viewport: Viewport, dtS: number): CameraPose {
    const size = { width: Math.max(1, viewport.width), height: Math.max(1, viewport.height) };
    const isResized = size.width !== this.size?.width || size.height !== this.size.height;
    if (scene !== this.scene || isResized) this.pose = undefined;
    if (scene !== this.scene || frame.raceNumber !== this.raceNumber) this.director = new Director();
    this.scene = scene;
    this.size = size;
    this.raceNumber = frame.raceNumber;

    if (options.flightShare !== undefined && this.flight.length > 0) {
      this.glide = undefined;
      return (this.pose = flightShot(this.flight, options.flightShare, size));
    }

    const slot = this.subject(scene, frame, options.follow, dtS);
    const car = slot === undefined ? undefined : frame.cars[slot];
    const isNewShot = !this.pose || slot !== this.pose.slot || this.hasJumped(car, dtS);
    this.carWas = car && { x: car.x, y: car.y };
    if (isNewShot) this.chase = undefined;
    const shot = car ? { ...this.chased(scene, car, options, size, dtS), slot } : wholeTrack(scene.track.bounds, size);

    if (isNewShot) this.glide = this.pose && !options.reducedMotion ? glideBetween(this.pose, shot, size) : undefined;
    if (dtS > SLOWEST_GLIDE_FRAME_S) this.glide = undefined;
    this.pose = this.glided(shot, dtS);
    if (car && this.glide?.isSameCar && !isWellInView(this.pose, size, car)) {
      this.glide = undefined;
      this.pose = shot;
    }
    return this.shaken(this.pose, car && !options.reducedMotion ? car.impactMs : 0, dtS);
  }

  private subject(scene: Scene, frame: Frame, follow: ViewOptions['follow'], dtS: number): number | undefined {
    if (follow === 'auto') return this.director.choose(frame, scene.track.lengthM, dtS);
    return follow !== 'track' && follow in frame.cars ? follow : undefined;
  }

  private chased(scene: Scene, car: Car, options: ViewOptions, size: Viewport, dtS: number): Omit<CameraPose, 'slot'> {
    const shot = (this.chase ??= new Chase(scene)).update(car, options.orientation, size, dtS, options.coveredLeft);
    return options.isBackdrop ? { ...shot, ...partWay(car, shot, BACKDROP_LOOK_AHEAD) } : shot;
  }

  private hasJumped(car: Car | undefined, dtS: number): boolean {
    return !!car && !!this.carWas && distance(car, this.carWas) > JUMP_M + 2 * speedOf(car) * Math.max(dtS, 0.25);
  }

  private glided(shot: CameraPose, dtS: number): CameraPose {
    const { glide } = this;
    if (!glide || glide.ageS >= GLIDE_S) return shot;
    glide.ageS += dtS;
    const left = 1 - smoothstep(0, GLIDE_S, glide.ageS);
    // Blending the view's width, not its zoom, keeps on screen whatever both shots show.
    return {
      x: shot.x + glide.x * left,
      y: shot.y + glide.y * left,
      upHeading: shot.upHeading + glide.turnRad * left,
      pixelsPerM: 1 / (1 / shot.pixelsPerM + (glide.metresPerPixel - 1 / shot.pixelsPerM) * left),
      slot: shot.slot,
    };
  }

  private shaken(pose: CameraPose, impactMs: number, dtS: number): CameraPose {
    this.timeS += dtS;
    const knock = Math.min(WIDEST_SHAKE_PIXELS, (impactMs - SHAKE_FROM_MS) * SHAKE_PIXELS_PER_MS);
    this.shakePixels = Math.max(knock, this.shakePixels * Math.exp(-dtS / SHAKE_FADE_S));
    const reachM = this.shakePixels / pose.pixelsPerM;
    return { ...pose, x: pose.x + reachM * Math.sin(71 * this.timeS), y: pose.y + reachM * Math.cos(53 * this.timeS) };
  }
}

function wholeTrack({ minX, minY, maxX, maxY }: Bounds, { width, height }: Viewport): CameraPose {
  const pixelsPerM = TRACK_FILL * Math.min(width / (maxX - minX), height / (maxY - minY));
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2, upHeading: NORTH_UP, pixelsPerM, slot: undefined };
}

function isWellInView(pose: CameraPose, size: Viewport, point: Vector): boolean {
  const { x, y } = toScreen(pose, size, point);
  return Math.min(x, y, size.width - x, size.height - y) > WIDEST_SHAKE_PIXELS;
}

function glideBetween(from: CameraPose, to: CameraPose, size: Viewport): Glide | undefined {
  if (distance(from, to) > LONGEST_GLIDE * Math.max(viewRadiusM(from, size), viewRadiusM(to, size))) return undefined;
  const turnRad = wrapAngle(from.upHeading - to.upHeading);
  return {
    x: from.x - to.x,
    y: from.y - to.y,
    turnRad,
    metresPerPixel: 1 / from.pixelsPerM,
    ageS: 0,
    isSameCar: from.slot === to.slot,
  };
}
