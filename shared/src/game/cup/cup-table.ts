import { racesRunIn, type CupRow } from '../../career/cup-record.ts';
import { CupRowState } from '../../protocol/cup-state.ts';
import type { EntrantState } from '../../protocol/state.ts';
import { MAX_CARS } from '../../race/grid.ts';
import type { LogContext } from '../records/lap-log.ts';

/** A row and its owner. A bot's row has neither field. */
export interface OwnedRow extends CupRow {
  sessionId: string;
  keyHash?: string;
}

/** Leavers stay in the table, up to this many rows. */
const MOST_ROWS = 2 * MAX_CARS;
/** A person scores in full if they drove the first share of the way themselves, and half if they drove the second. */
export const DRIVEN_SHARE = { full: 0.75, half: 0.5 };

export function pointsAfterStandIn(points: number, drivenShare: number): number {
  if (drivenShare >= DRIVEN_SHARE.full) return points;
  return drivenShare >= DRIVEN_SHARE.half ? Math.floor(points / 2) : 0;
}

/** The leader first. A tie goes to more wins, then more second places and so on, and then to the later race. */
export function compareRows(a: CupRow, b: CupRow): number {
  if (a.points !== b.points) return b.points - a.points;
  for (let place = 1; place <= MAX_CARS; place++) {
    const count = ({ places }: CupRow): number => places.filter((each) => each === place).length;
    if (count(a) !== count(b)) return count(b) - count(a);
  }
  const race = a.places.findLastIndex((place, i) => place !== b.places[i]);
  return race < 0 ? 0 : (a.places[race] || Infinity) - (b.places[race] || Infinity);
}

/** Who has how many points in a cup. */
export class CupTable {
  /** The leader first. */
  rows: OwnedRow[];

  private readonly context: LogContext;

  constructor(context: LogContext, rows: OwnedRow[] = []) {
    this.context = context;
    this.rows = rows;
  }

  get racesRun(): number {
    return racesRunIn(this.rows);
  }

  /** Gives each driver the row that they left behind, known by their token, or without one by their name. */
  claimRows(): void {
    const { state, saves } = this.context;
    state.players.forEach((player, sessionId) => {
      const keyHash = saves.signerOf(sessionId)?.keyHash;
      const isLeft = (row: OwnedRow): boolean =>
        !row.isBot &&
        !state.players.has(row.sessionId) &&
        row.keyHash === keyHash &&
        (keyHash !== undefined || row.name === player.name);
      const row = this.rows.find((each) => each.sessionId === sessionId) ?? this.rows.find(isLeft);
      const { name, colour, number } = player;
      if (row) Object.assign(row, { sessionId, name, colour, number });
      player.points = row?.points ?? 0;
    });
    this.publish();
  }

  /** Call as a grid forms, while everyone on it is still in the room. A newcomer starts from nothing. */
  enter(entrants: readonly EntrantState[]): OwnedRow[] {
    return entrants.map(({ name, colour, number, sessionId }) => {
      const row = this.rows.find(
        (each) => each.sessionId === sessionId && (sessionId !== '' || (each.isBot && each.name === name)),
      );
      const keyHash = this.context.saves.signerOf(sessionId)?.keyHash;
      const places = Array.from({ length: this.racesRun }, () => 0);
      return Object.assign(row ?? { sessionId, keyHash, isBot: sessionId === '', points: 0, places }, {
        name,
        colour,
        number,
      });
    });
  }

  /** Adds a race. `entered` is what `enter` gave, and the others are by slot too. */
  score(entered: readonly OwnedRow[], places: readonly number[], points: readonly number[]): void {
    const rows = [...new Set([...this.rows, ...entered])];
    for (const row of rows) {
      const slot = entered.indexOf(row);
      row.places.push(places[slot] ?? 0);
      row.points += points[slot] ?? 0;
    }
    let spare = MOST_ROWS - entered.length;
    this.rows = rows.sort(compareRows).filter((row) => entered.includes(row) || spare-- > 0);
    this.publish();
  }

  publish(): void {
    const { cup } = this.context.state;
    cup.racesRun = this.racesRun;
    cup.table.clear();
    for (const { name, colour, number, sessionId, points, places } of this.rows) {
      const row = new CupRowState({ name, colour, number, sessionId, points });
      cup.table.push(row);
      row.places.push(...places);
    }
  }
}
