import type Matter from 'matter-js';
import Body from 'matter-js/src/body/Body.js';
import Collision from 'matter-js/src/collision/Collision.js';
import Pair from 'matter-js/src/collision/Pair.js';
import Resolver from 'matter-js/src/collision/Resolver.js';
import { clamp } from '../geometry/scalar.ts';
import type { Pose } from '../geometry/vector.ts';
import { CAR_LENGTH_M, CAR_WIDTH_M, TICK_S, type Car } from './car.ts';

/** matter-js's tolerances suit bodies tens of units across. */
export const UNITS_PER_M = 10;
const TICK_MS = 1000 * TICK_S;
const ITERATIONS = 3;
/** Several times a real car's, so that a touch unsettles a rival and does not spin it. */
const INERTIA_M2 = 9;
const MOST_SPIN_FROM_A_KNOCK = 0.8;
/** Cut corners let cars slide past each other where square ones would hook. */
const CHAMFER_M = 0.45;

const NOSE = (UNITS_PER_M * CAR_LENGTH_M) / 2;
const FLANK = (UNITS_PER_M * CAR_WIDTH_M) / 2;
const CUT = UNITS_PER_M * CHAMFER_M;
const HALF_OUTLINE = [
  { x: NOSE, y: CUT - FLANK },
  { x: NOSE, y: FLANK - CUT },
  { x: NOSE - CUT, y: FLANK },
  { x: CUT - NOSE, y: FLANK },
];
const OUTLINE = [...HALF_OUTLINE, ...HALF_OUTLINE.map(({ x, y }) => ({ x: -x, y: -y }))];

/** What matter-js keeps on a body and its type declarations leave out. */
type SolverBody = Body & { positionPrev: Matter.Vector; anglePrev: number; positionImpulse: Matter.Vector };

type Motion = Pick<Car, 'x' | 'y' | 'heading' | 'vx' | 'vy' | 'yawRate'>;

const AT_REST: Motion = { x: 0, y: 0, heading: 0, vx: 0, vy: 0, yawRate: 0 };
const bodies = [createBody(), createBody()];
const AXES = bodies[0].axes?.map(({ x, y }) => ({ x, y })) ?? [];

/**
 * Pushes two cars apart if they overlap, and says whether they did. The bodies are rewritten whole each time, and no
 * engine keeps contacts between ticks, so the result depends on the cars alone and prediction can replay it.
 */
export function pushApart(a: Car, b: Car): boolean {
  writeBody(bodies[0], a, a);
  writeBody(bodies[1], b, a);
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
export function carBodyAt({ x, y, heading }: Pose): Body {
  writeBody(bodies[0], { x, y, heading, vx: 0, vy: 0, yawRate: 0 }, AT_REST);
  return bodies[0];
}

function createBody(): SolverBody {
  const body = Body.create({
    vertices: OUTLINE.map((corner) => ({ ...corner })),
    friction: 0,
    restitution: 0.1,
  });
  Body.setMass(body, 1);
  Body.setInertia(body, INERTIA_M2 * UNITS_PER_M ** 2);
  return body as SolverBody;
}

/** Positions and velocities are relative to `frame`, which keeps the numbers small at any speed. */
function writeBody(body: SolverBody, car: Motion, frame: Motion): void {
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
  for (let i = 0; i < OUTLINE.length; i++) {
    body.vertices[i].x = x + OUTLINE[i].x * cos - OUTLINE[i].y * sin;
    body.vertices[i].y = y + OUTLINE[i].x * sin + OUTLINE[i].y * cos;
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
  car.yawRate += clamp(spin, -MOST_SPIN_FROM_A_KNOCK, MOST_SPIN_FROM_A_KNOCK);
  car.impactMs = Math.max(car.impactMs, closingMs);
}
