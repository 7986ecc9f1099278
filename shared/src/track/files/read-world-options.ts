import {
  CITY_SETTINGS,
  PADDOCK_SETTINGS,
  STREET_PATTERNS,
  type CityOptions,
  type Setting,
  type WorldOptions,
} from '../world-options.ts';

/** Is told the path to a bad option, such as `city.sizeM`, and what to give instead. */
export type Refuse = (path: string, advice: string) => never;

type Check = (value: unknown, path: string, refuse: Refuse) => void;

export const LONGEST_WORLD_SEED = 100;
const MOST_DRAWN_STREETS = 24;
const MOST_DRAWN_POINTS = 64;
const MOST_DRAWN_KM = 60;
const FARTHEST_POINT_M = 100_000;

const rule =
  (holds: (value: unknown) => boolean, advice: string): Check =>
  (value, path, refuse) => {
    if (!holds(value)) refuse(path, advice);
  };

const list =
  (item: Check, least: number, most: number, advice: string): Check =>
  (value, path, refuse) => {
    if (!Array.isArray(value) || value.length < least || value.length > most) return refuse(path, advice);
    for (const one of value) item(one, path, refuse);
  };

const fields =
  (checks: Record<string, Check>): Check =>
  (value, path, refuse) => {
    const advice = `Give an object with any of: ${Object.keys(checks).join(', ')}.`;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return refuse(path, advice);
    for (const [name, field] of Object.entries(value)) {
      if (!Object.hasOwn(checks, name)) refuse(path, advice);
      if (field !== undefined) checks[name](field, path ? `${path}.${name}` : name, refuse);
    }
  };

function numbers(settings: Record<string, Setting>): Record<string, Check> {
  const checks = Object.entries(settings).map(([name, { least, most, step }]): [string, Check] => {
    const holds = (value: unknown): boolean =>
      typeof value === 'number' && value >= least && value <= most && (step < 1 || Number.isInteger(value));
    return [name, rule(holds, `Give a ${step >= 1 ? 'whole ' : ''}number from ${least} to ${most}.`)];
  });
  return Object.fromEntries(checks);
}

const seed: Check = (value, path, refuse) => {
  if (typeof value !== 'string' || value.length < 1 || value.length > LONGEST_WORLD_SEED) {
    return refuse(path, `Give a seed of 1 to ${LONGEST_WORLD_SEED} characters.`);
  }
  // Such a seed would silently give another world and another id.
  if (value.includes('\ufffd')) refuse(path, 'The seed is garbled. If it is in a file, save that as UTF-8.');
};
const pattern = rule(
  (value) => STREET_PATTERNS.some((name) => name === value),
  `Give one of: ${STREET_PATTERNS.join(', ')}.`,
);
const coordinate = rule(
  (value) => typeof value === 'number' && Math.abs(value) <= FARTHEST_POINT_M,
  `Give coordinates within ${FARTHEST_POINT_M} m of the origin.`,
);
const point = list(coordinate, 2, 2, 'Give each point as x and y.');
const street = list(point, 2, MOST_DRAWN_POINTS, `Give each street 2 to ${MOST_DRAWN_POINTS} points.`);
const drawn = list(street, 0, MOST_DRAWN_STREETS, `Draw at most ${MOST_DRAWN_STREETS} streets.`);
const checkFields = fields({
  seed,
  city: fields({ ...numbers(CITY_SETTINGS), pattern, drawn }),
  paddock: fields({ ...numbers(PADDOCK_SETTINGS), seed }),
});

/** Checks options from a file, a replay, flags or the studio. It does without zod, as pages use it too. */
export function readWorldOptions(value: unknown, refuse: Refuse): WorldOptions {
  checkFields(value, '', refuse);
  const options = value as WorldOptions;
  const { pattern, drawn = [] } = options.city ?? {};
  const { smallestM = 0, largestM = Infinity } = options.paddock ?? {};
  if (pattern === 'drawn' && drawn.length === 0) refuse('city.drawn', 'Draw at least one street for this pattern.');
  if (lengthOf(drawn) > MOST_DRAWN_KM * 1000) refuse('city.drawn', `Draw at most ${MOST_DRAWN_KM} km of streets.`);
  if (smallestM > largestM) refuse('paddock.smallestM', 'Give no more than the largest size.');
  return options;
}

function lengthOf(lines: Required<CityOptions>['drawn']): number {
  const piecesM = lines.flatMap((line) => line.slice(1).map(([x, y], i) => Math.hypot(x - line[i][0], y - line[i][1])));
  return piecesM.reduce((sum, pieceM) => sum + pieceM, 0);
}
