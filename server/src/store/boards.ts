import { sql, type Kysely } from 'kysely';
import { DEFAULT_CAR } from '../../../shared/src/cars/builtin-cars.ts';
import type { Tables } from './schema/tables.ts';

/** Which of a track's leaderboards. */
export interface BoardName {
  car: string;
  physics: number;
}

/**
 * A lap's `physics` column holds its car too, as the car's number times this. The default car's is 0. The column is part
 * of three tables' keys, which cannot change while processes of the last release are writing to them.
 */
export const CAR_STRIDE = 2 ** 20;

/** The `physics` column of a board. For a car that has never set a lap it is one that no lap has. */
export async function boardColumn(db: Kysely<Tables>, { car, physics }: BoardName): Promise<number> {
  return ((await numberOf(db, car)) ?? -1) * CAR_STRIDE + physics;
}

/** The same, for a lap that is about to be stored. */
export async function claimBoardColumn(db: Kysely<Tables>, board: BoardName): Promise<number> {
  // Another process may take the next number first.
  while ((await numberOf(db, board.car)) === undefined) {
    await db
      .insertInto('cars')
      .values({ name: board.car, number: sql<number>`(select coalesce(max(number), 0) + 1 from cars)` })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  return boardColumn(db, board);
}

export async function boardNamed(db: Kysely<Tables>, column: number): Promise<BoardName> {
  const number = Math.floor(column / CAR_STRIDE);
  const car =
    number && (await db.selectFrom('cars').select('name').where('number', '=', number).executeTakeFirstOrThrow());
  return { car: car ? car.name : DEFAULT_CAR.name, physics: column % CAR_STRIDE };
}

async function numberOf(db: Kysely<Tables>, car: string): Promise<number | undefined> {
  if (car === DEFAULT_CAR.name) return 0;
  return (await db.selectFrom('cars').select('number').where('name', '=', car).executeTakeFirst())?.number;
}
