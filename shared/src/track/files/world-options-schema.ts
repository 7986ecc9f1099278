import { z } from 'zod';
import {
  CITY_SETTINGS,
  DRAWN_LIMITS,
  LONGEST_WORLD_SEED,
  PADDOCK_SETTINGS,
  STREET_PATTERNS,
  type Setting,
  type WorldOptions,
} from '../world-options.ts';

const { streets: MOST_DRAWN_STREETS, points: MOST_DRAWN_POINTS, lengthKm: MOST_DRAWN_KM } = DRAWN_LIMITS;
const FARTHEST_POINT_M = 100_000;

function numbers<Name extends string>(settings: Record<Name, Setting>): Record<Name, z.ZodNumber> {
  const fields = Object.entries<Setting>(settings).map(([name, { least, most, step }]) => {
    const error = `Give a ${step >= 1 ? 'whole ' : ''}number from ${least} to ${most}.`;
    const number = z.number({ error }).min(least).max(most);
    return [name, step >= 1 ? number.int() : number];
  });
  return Object.fromEntries(fields) as Record<Name, z.ZodNumber>;
}

function lengthOf(lines: readonly [number, number][][]): number {
  const piecesM = lines.flatMap((line) => line.slice(1).map(([x, y], i) => Math.hypot(x - line[i][0], y - line[i][1])));
  return piecesM.reduce((sum, pieceM) => sum + pieceM, 0);
}

const coordinate = z
  .number({ error: `Give coordinates within ${FARTHEST_POINT_M} m of the origin.` })
  .min(-FARTHEST_POINT_M)
  .max(FARTHEST_POINT_M);
const point = z.tuple([coordinate, coordinate], { error: 'Give each point as x and y.' });
/** Counted before its items are read, as zod would gather an issue for each of a million bad ones. */
const list = <Item>(item: z.ZodType<Item>, least: number, most: number, error: string): z.ZodType<Item[]> =>
  z
    .custom<unknown>((items) => Array.isArray(items) && items.length >= least && items.length <= most, { error })
    .pipe(z.array(item));
const street = list(point, 2, MOST_DRAWN_POINTS, `Give each street 2 to ${MOST_DRAWN_POINTS} points.`);

const city = z
  .strictObject({
    ...numbers(CITY_SETTINGS),
    pattern: z.enum(STREET_PATTERNS, { error: `Give one of: ${STREET_PATTERNS.join(', ')}.` }),
    drawn: list(street, 0, MOST_DRAWN_STREETS, `Draw at most ${MOST_DRAWN_STREETS} streets.`).refine(
      (lines) => lengthOf(lines) <= MOST_DRAWN_KM * 1000,
      {
        error: `Draw at most ${MOST_DRAWN_KM} km of streets.`,
      },
    ),
  })
  .partial()
  .refine(({ pattern, drawn = [] }) => pattern !== 'drawn' || drawn.length > 0, {
    error: 'Draw at least one street for this pattern.',
    path: ['drawn'],
  });

const seed = z
  .string({ error: `Give a seed of 1 to ${LONGEST_WORLD_SEED} characters.` })
  .min(1)
  .max(LONGEST_WORLD_SEED);

const paddock = z
  .strictObject({
    ...numbers(PADDOCK_SETTINGS),
    seed,
  })
  .partial()
  .refine(({ smallestM = 0, largestM = Infinity }) => smallestM <= largestM, {
    error: 'Give no more than the largest size.',
    path: ['smallestM'],
  });

export const worldOptionsSchema: z.ZodType<WorldOptions> = z.strictObject({ seed, city, paddock }).partial();
