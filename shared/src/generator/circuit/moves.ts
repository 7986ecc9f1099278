import { between, type Random } from '../../geometry/random.ts';
import { TAU } from '../../geometry/scalar.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import type { SearchGoals } from './goals.ts';
import type { Skeleton, Vertex } from './skeleton.ts';

/** Changes a copy of the skeleton, turned so that the place to work on is its first vertex. */
type Move = (vertices: Vertex[], random: Random, goals: SearchGoals) => void;

const FEWEST_VERTICES = 5;
const WIDEST_RADIUS_M = 330;
/** Steps run from a nudge to a leap, as shares of the lap. */
const STEP_SHARES = [0.002, 0.09] as const;

/** Each move with its share of the steps. */
const MOVES: [Move, number][] = [
  [shiftRun, 0.36],
  [slideVertex, 0.16],
  [changeRadius, 0.15],
  [swingRun, 0.07],
  [stretch, 0.04],
  [addVertex, 0.06],
  [addJog, 0.04],
  [addPocket, 0.03],
  [removeVertices, 0.09],
];

/** A skeleton one random change away from this one. */
export function neighbour(skeleton: Skeleton, random: Random, goals: SearchGoals): Skeleton {
  const first = Math.floor(random() * skeleton.length);
  const vertices = skeleton.map((_, i) => skeleton[(first + i) % skeleton.length]);
  let draw = random();
  const [move] = MOVES.find(([, share]) => (draw -= share) < 0) ?? MOVES[0];
  move(vertices, random, goals);
  return vertices;
}

export function randomRadius(random: Random, { tightestM }: SearchGoals): number {
  return spread(random, tightestM, WIDEST_RADIUS_M / 2);
}

function shiftRun(vertices: Vertex[], random: Random, goals: SearchGoals): void {
  const angleRad = TAU * random();
  const stepM = randomStep(random, goals);
  const count = 1 + Math.floor(random() ** 3 * (vertices.length / 2));
  for (let i = 0; i < count; i++) {
    vertices[i] = placed(
      vertices[i],
      vertices[i].x + stepM * Math.cos(angleRad),
      vertices[i].y + stepM * Math.sin(angleRad),
    );
  }
}

/** Along one of its sides, which leaves that side's direction alone. */
function slideVertex(vertices: Vertex[], random: Random, goals: SearchGoals): void {
  const towards = vertices[2 * Math.round(random())];
  const { x, y } = beside(vertices[1], towards, randomSign(random) * randomStep(random, goals), 0);
  vertices[1] = placed(vertices[1], x, y);
}

function changeRadius(vertices: Vertex[], random: Random, { tightestM }: SearchGoals): void {
  const { x, y, radiusM } = vertices[0];
  vertices[0] = { x, y, radiusM: Math.min(WIDEST_RADIUS_M, Math.max(tightestM, radiusM * spread(random, 0.5, 2))) };
}

/** Turns a run of vertices about the one before it, as an arm at its shoulder. */
function swingRun(vertices: Vertex[], random: Random): void {
  const angleRad = randomSign(random) * spread(random, 0.03, 0.7);
  const cos = Math.cos(angleRad);
  const sin = Math.sin(angleRad);
  const pivot = vertices[0];
  for (let i = 1 + Math.floor(random() * (vertices.length - 2)); i > 0; i--) {
    const dx = vertices[i].x - pivot.x;
    const dy = vertices[i].y - pivot.y;
    vertices[i] = placed(vertices[i], pivot.x + cos * dx - sin * dy, pivot.y + sin * dx + cos * dy);
  }
}

function stretch(vertices: Vertex[], random: Random): void {
  const [xx, xy, yy] = [0, 0, 0].map(() => between(random, -0.1, 0.1));
  vertices.forEach((vertex, i) => {
    const { x, y } = vertex;
    vertices[i] = placed(vertex, x + xx * x + xy * y, y + xy * x + yy * y);
  });
}

function addVertex(vertices: Vertex[], random: Random, goals: SearchGoals): void {
  const [from, to] = vertices;
  const { x, y } = beside(from, to, random() * distance(from, to), randomSign(random) * randomStep(random, goals));
  vertices.splice(1, 0, { x, y, radiusM: randomRadius(random, goals) });
}

/** A step sideways: the makings of a chicane or of esses. */
function addJog(vertices: Vertex[], random: Random, goals: SearchGoals): void {
  const [from, to] = vertices;
  const radiusM = spread(random, goals.tightestM, 70);
  const atM = between(random, 0.2, 0.8) * distance(from, to);
  const halfM = radiusM * between(random, 0.35, 0.7);
  const asideM = randomSign(random) * radiusM * between(random, 0.3, 0.6);
  const added = [beside(from, to, atM - halfM, asideM), beside(from, to, atM + halfM, -asideM)];
  vertices.splice(1, 0, ...added.map(({ x, y }) => ({ x, y, radiusM })));
}

/** Splits a vertex in two, which opens a spike into a loop with two sides. */
function addPocket(vertices: Vertex[], random: Random, goals: SearchGoals): void {
  const [before, tip, after] = vertices;
  const halfM = spread(random, 0.4, 1.5) * goals.roomM;
  const alongX = ((after.x - before.x) * halfM) / distance(before, after);
  const alongY = ((after.y - before.y) * halfM) / distance(before, after);
  const second = { x: tip.x + alongX, y: tip.y + alongY, radiusM: randomRadius(random, goals) };
  vertices.splice(1, 1, placed(tip, tip.x - alongX, tip.y - alongY), second);
}

function removeVertices(vertices: Vertex[], random: Random): void {
  vertices.splice(0, Math.min(vertices.length - FEWEST_VERTICES, random() < 0.7 ? 1 : 2));
}

function placed({ radiusM }: Vertex, x: number, y: number): Vertex {
  return { x, y, radiusM };
}

/** The point so far along the line from one point to another, and so far to its left. */
function beside(from: Vector, to: Vector, alongM: number, leftM: number): Vector {
  const unitX = (to.x - from.x) / distance(from, to);
  const unitY = (to.y - from.y) / distance(from, to);
  return { x: from.x + unitX * alongM - unitY * leftM, y: from.y + unitY * alongM + unitX * leftM };
}

function randomStep(random: Random, { lengthM }: SearchGoals): number {
  return lengthM * spread(random, ...STEP_SHARES);
}

/** As likely to fall in any doubling of the range as in any other. */
function spread(random: Random, least: number, most: number): number {
  return least * (most / least) ** random();
}

function randomSign(random: Random): number {
  return random() < 0.5 ? -1 : 1;
}
