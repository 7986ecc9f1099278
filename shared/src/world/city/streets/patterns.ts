import { facing, fromPose, partWay } from '../../../geometry/polygons.ts';
import { between, type Random } from '../../../geometry/random.ts';
import { TAU } from '../../../geometry/scalar.ts';
import { distance, type Pose, type Vector } from '../../../geometry/vector.ts';
import type { StreetPattern } from '../../../track/world-options.ts';
import { blockLength, type Town } from '../town.ts';

/** A main street, as points about a block apart. */
export type Line = Vector[];

interface Frame {
  centre: Pose;
  blockM: number;
  /** From the centre to each street of a double pattern, a whole number of blocks. */
  spreadM: number;
  /** Long enough to leave the town. */
  reachM: number;
}

const SQUARE = Math.PI / 2;
const SKEWED = Math.PI / 3;
const THIRD = TAU / 3;
const PLACINGS = 32;
const LEAST_RING_POINTS = 12;

const ray = ({ blockM, reachM }: Frame, from: Vector, heading: number): Line =>
  Array.from({ length: Math.ceil(reachM / blockM) + 1 }, (_, i) => fromPose(facing(from, heading), i * blockM, 0));
const rays = (frame: Frame, from: Vector, turns: readonly number[]): Line[] =>
  turns.map((turn) => ray(frame, from, frame.centre.heading + turn));
const towards = ({ centre }: Frame, turn: number, awayM: number): Vector =>
  fromPose(facing(centre, centre.heading + turn), awayM, 0);

const cross =
  (angle: number) =>
  (frame: Frame): Line[] =>
    rays(frame, frame.centre, [0, Math.PI, angle, angle + Math.PI]);
const doubleCross =
  (angle: number) =>
  (frame: Frame): Line[] =>
    [frame.spreadM, -frame.spreadM].flatMap((awayM) => [
      ...rays(frame, towards(frame, angle, awayM), [0, Math.PI]),
      ...rays(frame, towards(frame, 0, awayM), [angle, angle + Math.PI]),
    ]);

const PATTERNS: Record<Exclude<StreetPattern, 'drawn'>, (frame: Frame) => Line[]> = {
  cross: cross(SQUARE),
  'skewed-cross': cross(SKEWED),
  'double-cross': doubleCross(SQUARE),
  'skewed-double-cross': doubleCross(SKEWED),
  y: (frame) => rays(frame, frame.centre, [0, THIRD, -THIRD]),
  'double-y': (frame) => {
    const [east, west] = [frame.spreadM, -frame.spreadM].map((awayM) => towards(frame, 0, awayM));
    return [
      divide([west, east], frame.blockM),
      ...rays(frame, east, [SKEWED, -SKEWED]),
      ...rays(frame, west, [THIRD, -THIRD]),
    ];
  },
  ring: (frame) => {
    const radiusM = frame.spreadM + frame.blockM;
    const points = Math.max(LEAST_RING_POINTS, 4 * Math.round((TAU * radiusM) / frame.blockM / 4));
    const ring = Array.from({ length: points + 1 }, (_, i) => towards(frame, (TAU * i) / points, radiusM));
    return [
      ring,
      ...[0, 1, 2, 3].flatMap((spoke) => rays(frame, towards(frame, spoke * SQUARE, radiusM), [spoke * SQUARE])),
    ];
  },
};

/** The pattern's main streets. Of several placings, it takes the one that can be laid most completely. */
export function mainStreets(
  town: Town,
  pattern: StreetPattern,
  layableM: (lines: Line[]) => number,
  random: Random,
): Line[] {
  const blockM = blockLength(town.options);
  if (pattern === 'drawn')
    return (town.options.drawn ?? []).map((line) =>
      divide(
        line.map(([x, y]) => ({ x, y })),
        blockM,
      ),
    );
  const { minX, minY, maxX, maxY } = town.track.bounds;
  const radiusM = Math.min(maxX - minX, maxY - minY) / 2 + town.reachM;
  const reachM = Math.max(maxX - minX, maxY - minY) + town.reachM;
  const placings = Array.from({ length: PLACINGS }, () => {
    const x = (minX + maxX) / 2 + radiusM * between(random, -0.3, 0.3);
    const y = (minY + maxY) / 2 + radiusM * between(random, -0.3, 0.3);
    const spreadM = blockM * Math.max(1, Math.round((radiusM * between(random, 0.25, 0.5)) / blockM));
    const lines = PATTERNS[pattern]({ centre: { x, y, heading: random() * TAU }, blockM, spreadM, reachM });
    const isInTown = ({ x, y }: Vector): boolean => town.roadDistanceM(x, y) <= town.reachM;
    const inTown = lines.reduce((sum, line) => sum + divide(line, blockM / 3).filter(isInTown).length, 0);
    return { lines, score: layableM(lines) / (inTown + 1) };
  });
  return placings.reduce((best, placing) => (placing.score > best.score ? placing : best)).lines;
}

/** Adds points until they are about `stepM` apart. */
function divide(line: Line, stepM: number): Line {
  const points = line.slice(0, 1);
  for (let i = 1; i < line.length; i++) {
    const steps = Math.round(distance(line[i - 1], line[i]) / stepM);
    for (let step = 1; step < steps; step++) points.push(partWay(line[i - 1], line[i], step / steps));
    points.push(line[i]);
  }
  return points;
}
