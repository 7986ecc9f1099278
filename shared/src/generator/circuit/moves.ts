import { between, type Random } from '../../geometry/random.ts';
import { TAU } from '../../geometry/scalar.ts';
import { distance } from '../../geometry/vector.ts';
import { randomSign, scatter } from './draws.ts';
import type { Limits } from './limits.ts';
import { beside, type Skeleton, type Vertex } from './skeleton.ts';

/** Changes a copy of the skeleton, turned so that the place to work on is its first vertex. */
type Move = (vertices: Vertex[], random: Random, limits: Limits) => void;
/** Each move with its share of the steps. */
export type Moves = readonly (readonly [Move, number])[];

const FEWEST_VERTICES = 5;
const WIDEST_RADIUS_M = 1200;
const WIDEST_NEW_RADIUS_SHARE = 0.08;
/** Steps run from a nudge to a leap, as shares of the lap. */
const STEP_SHARES = [0.002, 0.09] as const;

export const FREE_MOVES: Moves = [
  [shiftRun, 0.26],
  [slideVertex, 0.13],
  [shiftSide, 0.1],
  [changeRadius, 0.17],
  [swingRun, 0.06],
  [stretch, 0.03],
  [addVertex, 0.06],
  [addJog, 0.04],
  [addPocket, 0.03],
  [splitBend, 0.04],
  [removeVertices, 0.08],
];

/** A skeleton one random change away from this one. */
export function neighbour(skeleton: Skeleton, moves: Moves, random: Random, limits: Limits): Skeleton {
  const first = Math.floor(random() * skeleton.length);
  // A loop, as `concat` would take longer than most moves do.
  const vertices = skeleton.slice(first);
  for (let i = 0; i < first; i++) vertices.push(skeleton[i]);
  let draw = random();
  const [move] = moves.find((entry) => (draw -= entry[1]) < 0) ?? moves[0];
  move(vertices, random, limits);
  return vertices;
}

export function randomRadius(random: Random, { tightestM, lengthM }: Limits): number {
  return scatter(random, tightestM, WIDEST_NEW_RADIUS_SHARE * lengthM);
}

function shiftRun(vertices: Vertex[], random: Random, limits: Limits): void {
  const angleRad = TAU * random();
  const stepM = randomStep(random, limits);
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
function slideVertex(vertices: Vertex[], random: Random, limits: Limits): void {
  const towards = vertices[2 * Math.round(random())];
  const { x, y } = beside(vertices[1], towards, randomSign(random) * randomStep(random, limits), 0);
  vertices[1] = placed(vertices[1], x, y);
}

/** Sideways, between its two neighbours, which leaves every direction alone. */
function shiftSide(vertices: Vertex[], random: Random, limits: Limits): void {
  const [before, from, to, after = before] = vertices;
  const leftM = randomSign(random) * randomStep(random, limits);
  const slid = (end: Vertex, { x, y }: Vertex): Vertex => {
    const share = (leftM * distance(from, to)) / ((to.x - from.x) * (y - end.y) - (to.y - from.y) * (x - end.x));
    return placed(end, end.x + share * (x - end.x), end.y + share * (y - end.y));
  };
  vertices.splice(1, 2, slid(from, before), slid(to, after));
}

function changeRadius(vertices: Vertex[], random: Random, { tightestM }: Limits): void {
  const { x, y, radiusM } = vertices[0];
  vertices[0] = { x, y, radiusM: Math.min(WIDEST_RADIUS_M, Math.max(tightestM, radiusM * scatter(random, 0.5, 2))) };
}

/** Turns a run of vertices about the one before it, as an arm at its shoulder. */
function swingRun(vertices: Vertex[], random: Random): void {
  const angleRad = randomSign(random) * scatter(random, 0.03, 0.7);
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

function addVertex(vertices: Vertex[], random: Random, limits: Limits): void {
  const [from, to] = vertices;
  const { x, y } = beside(from, to, random() * distance(from, to), randomSign(random) * randomStep(random, limits));
  vertices.splice(1, 0, { x, y, radiusM: randomRadius(random, limits) });
}

/** A step sideways: the makings of a chicane or of esses. */
function addJog(vertices: Vertex[], random: Random, limits: Limits): void {
  const [from, to] = vertices;
  const radiusM = scatter(random, limits.tightestM, 70);
  const atM = between(random, 0.2, 0.8) * distance(from, to);
  const halfM = radiusM * between(random, 0.35, 0.7);
  const asideM = randomSign(random) * radiusM * between(random, 0.3, 0.6);
  const added = [beside(from, to, atM - halfM, asideM), beside(from, to, atM + halfM, -asideM)];
  vertices.splice(1, 0, ...added.map(({ x, y }) => ({ x, y, radiusM })));
}

/** Splits a vertex in two, which opens a spike into a loop with two sides. */
function addPocket(vertices: Vertex[], random: Random, limits: Limits): void {
  const [before, tip, after] = vertices;
  const halfM = scatter(random, 0.4, 1.5) * limits.roomM;
  const alongX = ((after.x - before.x) * halfM) / distance(before, after);
  const alongY = ((after.y - before.y) * halfM) / distance(before, after);
  const second = { x: tip.x + alongX, y: tip.y + alongY, radiusM: randomRadius(random, limits) };
  vertices.splice(1, 1, placed(tip, tip.x - alongX, tip.y - alongY), second);
}

/** Cuts a vertex off unevenly, and rounds the cut with two arcs that meet: a corner that tightens or opens. */
function splitBend(vertices: Vertex[], random: Random): void {
  const [before, tip, after] = vertices;
  const shortM = tip.radiusM * between(random, 0.4, 1.2);
  const longM = shortM * between(random, 1.5, 4);
  const tightens = random() < 0.5;
  const entry = beside(tip, before, tightens ? longM : shortM, 0);
  const exit = beside(tip, after, tightens ? shortM : longM, 0);
  const wideM = Math.min(WIDEST_RADIUS_M, tip.radiusM * scatter(random, 2.5, 10));
  vertices.splice(
    1,
    1,
    { x: entry.x, y: entry.y, radiusM: tightens ? wideM : tip.radiusM },
    { x: exit.x, y: exit.y, radiusM: tightens ? tip.radiusM : wideM },
  );
}

function removeVertices(vertices: Vertex[], random: Random): void {
  vertices.splice(0, Math.min(vertices.length - FEWEST_VERTICES, random() < 0.7 ? 1 : 2));
}

function placed({ radiusM }: Vertex, x: number, y: number): Vertex {
  return { x, y, radiusM };
}

function randomStep(random: Random, { lengthM }: Limits): number {
  return lengthM * scatter(random, STEP_SHARES[0], STEP_SHARES[1]);
}
