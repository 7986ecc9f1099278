import type Matter from 'matter-js';
import Body from 'matter-js/src/body/Body.js';
import Collision from 'matter-js/src/collision/Collision.js';
import Pair from 'matter-js/src/collision/Pair.js';
import Resolver from 'matter-js/src/collision/Resolver.js';
import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import { clamp } from '../geometry/scalar.ts';
import type { Pose, Vector } from '../geometry/vector.ts';
import { TICK_S, type Car } from './car.ts';

/** matter-js's tolerances suit bodies tens of units across. */
export const UNITS_PER_M = 10;
const TICK_MS = 1000 * TICK_S;
const ITERATIONS = 3;
/** Of a car's length squared. Several times a real car's, so that a touch unsettles a rival and does not spin it. */
const INERTIA_SHARE = 9 / 4.4 ** 2;
const MOST_SPIN_FROM_A_KNOCK = 0.8;
/** Of a car's width. Cut corners let cars slide past each other where square ones would hook. */
const CHAMFER_SHARE = 0.225;

const outlines = new WeakMap<CarModel, Vector[]>();

/** What matter-js keeps on a body and its type declarations leave out. */
type SolverBody = Body & { positionPrev: Matter.Vector; anglePrev: number; positionImpulse: Matter.Vector };

type Motion = Pick<Car, 'x' | 'y' | 'heading' | 'vx' | 'vy' | 'yawRate'>;

const AT_REST: Motion = { x: 0, y: 0, heading: 0, vx: 0, vy: 0, yawRate: 0 };
const bodies = [createBody(), createBody()];
/** Every car's outline has its sides in the same directions. */
const AXES = bodies[0].axes?.map(({ x, y }) => ({ x, y })) ?? [];

/**
 * Pushes two cars apart if they overlap, and says whether they did. The bodies are rewritten whole each time, and no
 * engine keeps contacts between ticks, so the result depends on the cars alone and prediction can replay it.
 */
export function pushApart(a: Car, b: Car): boolean {
  writeBody(bodies[0], a.model, a, a);
  writeBody(bodies[1], b.model, b, a);
  const collision = Collision.collides(bodies[0], bodies[1]);
  if (!collision) return false;

  const pairs = [Pair.create(collision, 0)];
  Resolver.preSolvePosition(pairs);
  for (let i = 0; i < ITERATIONS; i++) Resolver.solvePosition(pairs, TICK_MS);
  Resolver.postSolvePosition(bodies);
  for (let i = 0; i < ITERATIONS; i++) Resolver.solveVelocity(pairs, TICK_MS);

  const closingMs = (b.vx - a.vx) * collision.normal.x + (b.vy - a.vy) * collision.normal.y;
  // The second car first: both are placed relative to the first.
  readBody(bodies[1], b, a, closingMs);
  readBody(bodies[0], a, a, closingMs);
  return true;
}

/** A car's outline in the world, to test against other bodies. It holds until the next call here. */
export function carBodyAt(model: CarModel, { x, y, heading }: Pose): Body {
  writeBody(bodies[0], model, { x, y, heading, vx: 0, vy: 0, yawRate: 0 }, AT_REST);
  return bodies[0];
}

function outlineOf(model: CarModel): Vector[] {
  let outline = outlines.get(model);
  if (outline) return outline;
  const nose = (UNITS_PER_M * model.lengthM) / 2;
  const flank = (UNITS_PER_M * model.widthM) / 2;
  const cut = UNITS_PER_M * CHAMFER_SHARE * model.widthM;
  const half = [
    { x: nose, y: cut - flank },
    { x: nose, y: flank - cut },
    { x: nose - cut, y: flank },
    { x: cut - nose, y: flank },
  ];
  outline = [...half, ...half.map(({ x, y }) => ({ x: -x, y: -y }))];
  outlines.set(model, outline);
  return outline;
}

function createBody(): SolverBody {
  const body = Body.create({
    vertices: outlineOf(DEFAULT_CAR).map((corner) => ({ ...corner })),
    friction: 0,
    restitution: 0.1,
  });
  Body.setMass(body, 1);
  return body as SolverBody;
}

/** Positions and velocities are relative to `frame`, which keeps the numbers small at any speed. */
function writeBody(body: SolverBody, model: CarModel, car: Motion, frame: Motion): void {
  const outline = outlineOf(model);
  Body.setInertia(body, INERTIA_SHARE * model.sturdiness * (UNITS_PER_M * model.lengthM) ** 2);
  const cos = Math.cos(car.heading);
  const sin = Math.sin(car.heading);
  const x = (car.x - frame.x) * UNITS_PER_M;
  const y = (car.y - frame.y) * UNITS_PER_M;
  body.position.x = x;
  body.position.y = y;
  body.positionPrev.x = x - (car.vx - frame.vx) * UNITS_PER_M * TICK_S;
  body.positionPrev.y = y - (car.vy - frame.vy) * UNITS_PER_M * TICK_S;
  body.positionImpulse.x = 0;
  body.positionImpulse.y = 0;
  body.angle = 0;
  body.anglePrev = -car.yawRate * TICK_S;
  for (let i = 0; i < outline.length; i++) {
    body.vertices[i].x = x + outline[i].x * cos - outline[i].y * sin;
    body.vertices[i].y = y + outline[i].x * sin + outline[i].y * cos;
  }
  body.axes?.forEach((axis, i) => {
    axis.x = AXES[i].x * cos - AXES[i].y * sin;
    axis.y = AXES[i].x * sin + AXES[i].y * cos;
  });
}

function readBody(body: SolverBody, car: Car, frame: Car, closingMs: number): void {
  car.x = frame.x + body.position.x / UNITS_PER_M;
  car.y = frame.y + body.position.y / UNITS_PER_M;
  car.vx = frame.vx + (body.position.x - body.positionPrev.x) / (UNITS_PER_M * TICK_S);
  car.vy = frame.vy + (body.position.y - body.positionPrev.y) / (UNITS_PER_M * TICK_S);
  const spin = -body.anglePrev / TICK_S - car.yawRate;
  const mostSpin = MOST_SPIN_FROM_A_KNOCK / car.model.sturdiness;
  car.yawRate += clamp(spin, -mostSpin, mostSpin);
  car.impactMs = Math.max(car.impactMs, closingMs);
}
