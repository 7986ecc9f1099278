import type { Random } from '../../../geometry/random.ts';
import type { Band } from '../../../styles/brief.ts';
import { randomSign, scatter } from '../draws.ts';
import type { Moves } from '../moves.ts';
import type { Vertex } from '../skeleton.ts';
import { junction, type City } from './city.ts';

type GridMove = (vertices: Vertex[], random: Random, city: City) => void;

const FEWEST_VERTICES = 4;

/** Moves that keep every side along the grid. */
export function squareMoves(city: City): Moves {
  return tidied(city, [
    [pushStretch, 0.6],
    [moveLength, 0.4],
  ]);
}

/** Moves that keep every vertex on a junction, but may cut across the blocks or sweep round them. */
export function streetMoves(city: City, waterfrontM: Band): Moves {
  const changeRadius: GridMove = (vertices, random) => {
    const { x, y } = vertices[0];
    vertices[0] = random() < 0.5 ? junction(random, city, x, y) : { x, y, radiusM: scatter(random, ...waterfrontM) };
  };
  return tidied(city, [
    [pushStretch, 0.3],
    [moveLength, 0.15],
    [shiftRun, 0.25],
    [cutCorner, 0.05],
    [squareOff, 0.05],
    [removeVertex, 0.05],
    [changeRadius, 0.15],
  ]);
}

function tidied(city: City, moves: [GridMove, number][]): Moves {
  return moves.map(([move, share]) => [
    (vertices, random) => {
      move(vertices, random, city);
      tidy(vertices);
    },
    share,
  ]);
}

/** Drops the vertices at which the road does not turn. */
function tidy(vertices: Vertex[]): void {
  for (let i = 0, clean = 0; clean < vertices.length && vertices.length > FEWEST_VERTICES;) {
    const count = vertices.length;
    const a = vertices[(i + count - 1) % count];
    const b = vertices[i];
    const c = vertices[(i + 1) % count];
    if (Math.abs((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x)) < 1) {
      vertices.splice(i, 1);
      i %= count - 1;
      clean = 0;
    } else {
      i = (i + 1) % count;
      clean++;
    }
  }
}

/** Sends part of a street round the blocks beside it. */
function pushStretch(vertices: Vertex[], random: Random, city: City): void {
  const [from, to] = vertices;
  const { blockM } = city;
  const isEastWest = Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
  const blocks = Math.round(isEastWest ? Math.abs(to.x - from.x) / blockM.x : Math.abs(to.y - from.y) / blockM.y);
  const first = random() < 0.5 ? 0 : Math.floor(random() * blocks);
  const last = random() < 0.4 ? blocks : first + 1 + Math.floor(random() * (blocks - first));
  const aside = randomBlocks(random);
  const at = (block: number, across: number): Vertex =>
    isEastWest
      ? junction(random, city, from.x + Math.sign(to.x - from.x) * block * blockM.x, from.y + across * blockM.y)
      : junction(random, city, from.x + across * blockM.x, from.y + Math.sign(to.y - from.y) * block * blockM.y);
  vertices.splice(1, 0, at(first, 0), at(first, aside), at(last, aside), at(last, 0));
}

/** Two pushes at once, so that one part of the lap can gain the length that another gives up. */
function moveLength(vertices: Vertex[], random: Random, city: City): void {
  pushStretch(vertices, random, city);
  tidy(vertices);
  vertices.push(...vertices.splice(0, Math.floor(random() * vertices.length)));
  pushStretch(vertices, random, city);
}

function shiftRun(vertices: Vertex[], random: Random, { blockM }: City): void {
  const count = random() < 0.5 ? 2 : 1 + Math.floor((random() * vertices.length) / 2);
  const blocks = randomBlocks(random);
  const isEastWest = random() < 0.5;
  for (let i = 0; i < count; i++) {
    const { x, y, radiusM } = vertices[i];
    vertices[i] = isEastWest ? { x: x + blocks * blockM.x, y, radiusM } : { x, y: y + blocks * blockM.y, radiusM };
  }
}

/** Takes an avenue across a corner. */
function cutCorner(vertices: Vertex[], random: Random, city: City): void {
  const [before, tip, after] = vertices;
  const towards = ({ x, y }: Vertex): Vertex => {
    const blocks = 1 + Math.floor(3 * random());
    const step = (offsetM: number, blockM: number): number => Math.sign(Math.round(offsetM)) * blocks * blockM;
    return junction(random, city, tip.x + step(x - tip.x, city.blockM.x), tip.y + step(y - tip.y, city.blockM.y));
  };
  vertices.splice(1, 1, towards(before), towards(after));
}

/** Takes two streets in place of an avenue. */
function squareOff(vertices: Vertex[], random: Random, city: City): void {
  const [from, to] = vertices;
  vertices.splice(1, 0, random() < 0.5 ? junction(random, city, from.x, to.y) : junction(random, city, to.x, from.y));
}

function removeVertex(vertices: Vertex[]): void {
  if (vertices.length > FEWEST_VERTICES) vertices.shift();
}

function randomBlocks(random: Random): number {
  return randomSign(random) * (1 + Math.floor(3 * random() ** 3));
}
