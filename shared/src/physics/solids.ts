import Flatbush from 'flatbush';
import Body from 'matter-js/src/body/Body.js';
import Collision from 'matter-js/src/collision/Collision.js';
import Bounds from 'matter-js/src/geometry/Bounds.js';
import Vertices from 'matter-js/src/geometry/Vertices.js';
import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import { magnitude, type Pose, type Vector } from '../geometry/vector.ts';
import { rebound } from './barriers.ts';
import type { Car } from './car.ts';
import { carBodyAt, UNITS_PER_M } from './contact.ts';

/** How deep a car is in something, and the way out. */
interface Overlap {
  depthM: number;
  out: Vector;
}

/** With `JAMMED_M` it is under half a car's width, so a car is always pushed out on the side that it came from. */
const LONGEST_MOVE_M = 0.4;
/** A car that is still this deep after `PUSHES` is being forced into a gap too narrow for it. */
const JAMMED_M = 0.12;
const PUSHES = 4;
const TOUCHING_M = 0.001;

/** Fixed convex things that cars hit. matter-js finds the overlaps, and a car rebounds as it does from a barrier. */
export class Solids {
  readonly #outlines: readonly Vector[][];
  readonly #index: Flatbush;
  /** Made when a car first comes near, as most of a town is never touched. */
  readonly #bodies = new Map<number, Body>();

  /** There must be at least one. */
  constructor(outlines: readonly Vector[][]) {
    this.#outlines = outlines;
    this.#index = new Flatbush(outlines.length);
    for (const outline of outlines) {
      const { min, max } = Bounds.create(outline);
      this.#index.add(min.x, min.y, max.x, max.y);
    }
    this.#index.finish();
  }

  /** How deep a car at this pose would be in anything; zero if it is clear. */
  depthAt(pose: Pose, model: CarModel = DEFAULT_CAR): number {
    return this.#deepestOverlap(pose, model)?.depthM ?? 0;
  }

  /** Takes the car again from `start` to where it has moved, in short moves, stopping and sliding at what it meets. */
  sweep(car: Car, start: Pose, friction: number): void {
    const moves = Math.ceil(magnitude(car.x - start.x, car.y - start.y) / LONGEST_MOVE_M) || 1;
    const move = { x: (car.x - start.x) / moves, y: (car.y - start.y) / moves };
    let fitted = start;
    car.x = start.x;
    car.y = start.y;
    for (let i = 0; i < moves; i++) {
      car.x += move.x;
      car.y += move.y;
      const leftM = this.#pushOut(car, move, friction);
      if (leftM > JAMMED_M && leftM > this.depthAt(fitted, car.model)) {
        car.impactMs = Math.max(car.impactMs, magnitude(car.vx, car.vy));
        Object.assign(car, { x: fitted.x, y: fitted.y, heading: fitted.heading, vx: 0, vy: 0, yawRate: 0 });
        return;
      }
      fitted = { x: car.x, y: car.y, heading: car.heading };
    }
  }

  /** Also turns `move` along what was hit. Returns the depth that is left. */
  #pushOut(car: Car, move: Vector, friction: number): number {
    for (let push = 0; ; push++) {
      // The deepest first: leaving it also clears the next piece of the same wall, whose end would snag.
      const overlap = this.#deepestOverlap(car, car.model);
      if (!overlap || push === PUSHES) return overlap?.depthM ?? 0;
      const { depthM, out } = overlap;
      car.x += out.x * depthM;
      car.y += out.y * depthM;
      const intoM = Math.min(0, move.x * out.x + move.y * out.y);
      move.x -= out.x * intoM;
      move.y -= out.y * intoM;
      rebound(car, -out.x, -out.y, friction);
    }
  }

  #deepestOverlap(pose: Pose, model: CarModel): Overlap | undefined {
    const { x, y } = pose;
    const reachM = magnitude(model.lengthM, model.widthM) / 2;
    const near = this.#index.search(x - reachM, y - reachM, x + reachM, y + reachM);
    if (near.length === 0) return undefined;
    const car = carBodyAt(model, pose);
    let deepest: Overlap | undefined;
    for (const solid of near) {
      const collision = Collision.collides(car, this.#bodyOf(solid));
      if (!collision || collision.depth / UNITS_PER_M <= (deepest?.depthM ?? TOUCHING_M)) continue;
      // The normal points to the older of the two bodies, which is always the car's.
      deepest = { depthM: collision.depth / UNITS_PER_M, out: collision.normal };
    }
    return deepest;
  }

  #bodyOf(solid: number): Body {
    let body = this.#bodies.get(solid);
    if (!body) {
      const vertices = this.#outlines[solid].map(({ x, y }) => ({ x: x * UNITS_PER_M, y: y * UNITS_PER_M }));
      body = Body.create({ position: Vertices.centre(vertices), vertices });
      this.#bodies.set(solid, body);
    }
    return body;
  }
}
