import type { CupPlan, CupRace } from '../../career/cup-plan.ts';
import { CUP_RECORD_VERSION, racesRunIn, type CupRow } from '../../career/cup-record.ts';
import type { EntrantState } from '../../protocol/state.ts';
import { isDone, type Race } from '../../race/race.ts';
import { pointsFor } from '../../race/standings.ts';
import type { Signer } from '../host.ts';
import type { LiveRace } from '../live-race/live-race.ts';
import type { LogContext } from '../records/lap-log.ts';
import { CupTable, DRIVEN_SHARE, pointsAfterStandIn, type OwnedRow } from './cup-table.ts';

/** Whose career a cup is part of. */
export interface CareerOwner {
  cupId: string;
  signer: Signer;
}

/** A few races with a table between them. */
export class Cup {
  readonly plan: CupPlan;
  readonly table: CupTable;
  readonly owner: CareerOwner | undefined;

  private readonly context: LogContext;
  /** The row of each slot of the race under way. */
  private entered: OwnedRow[] = [];

  /** `rows` are those of an attempt that the owner left unfinished. */
  constructor(context: LogContext, plan: CupPlan, owner?: CareerOwner, rows: readonly CupRow[] = []) {
    this.context = context;
    this.plan = plan;
    this.owner = owner;
    const owned = rows.map((row) => ({
      ...row,
      places: [...row.places],
      sessionId: '',
      keyHash: row.isBot ? undefined : owner?.signer.keyHash,
    }));
    this.table = new CupTable(context, racesRunIn(rows) < plan.races.length ? owned : []);
    this.table.claimRows();
  }

  get hasBegun(): boolean {
    return this.table.racesRun > 0;
  }

  get isOver(): boolean {
    return this.table.racesRun >= this.plan.races.length;
  }

  /** The one under way, or else the next. */
  get race(): CupRace {
    return this.plan.races[this.table.racesRun];
  }

  get botPoints(): Map<string, number> {
    return new Map(this.table.rows.filter(({ isBot }) => isBot).map(({ name, points }) => [name, points]));
  }

  enter(entrants: readonly EntrantState[]): void {
    this.entered = this.table.enter(entrants);
  }

  /** Adds a race that is over, and gives what each slot scores. */
  score(live: LiveRace, race: Race, isCutShort: boolean): number[] {
    const order = live.mode.standings(race);
    const shares = race.entrants.map((_, slot) => live.drivenShare(slot, race));
    // A career outlives a server that stops, so its bots keep the places that they were running in.
    const keepsPlace = (slot: number): boolean => isCutShort && this.owner !== undefined && this.entered[slot].isBot;
    const points = live.mode
      .points(race)
      .map((full, slot) =>
        keepsPlace(slot) ? pointsFor(order.indexOf(slot) + 1) : pointsAfterStandIn(full, shares[slot]),
      );
    // A place that scored nothing because a stand-in drove must not win a tie either.
    const counts = (slot: number): boolean =>
      keepsPlace(slot) || (isDone(race.entrants[slot]) && shares[slot] >= DRIVEN_SHARE.half);
    const places = race.entrants.map((_, slot) => (counts(slot) ? order.indexOf(slot) + 1 : 0));
    // A career race is run again if its driver left it, or a stopping server ended it early.
    const isRun = ({ sessionId }: OwnedRow, slot: number): boolean =>
      this.context.state.players.has(sessionId) && (!isCutShort || isDone(race.entrants[slot]));
    if (this.owner && !this.entered.some(isRun)) return points;
    this.table.score(this.entered, places, points);
    if (this.owner) this.save(this.owner);
    return points;
  }

  private save({ cupId, signer }: CareerOwner): void {
    const { records, saves } = this.context;
    const { rows } = this.table;
    const own = rows.findIndex(({ isBot }) => !isBot);
    const table = rows.map(({ name, colour, number, isBot, points, places }) => ({
      name: isBot ? name : '',
      colour,
      number,
      isBot,
      points,
      places: [...places],
    }));
    const record = this.isOver ? { place: own + 1, table: [] } : { place: null, table };
    saves.follow(rows[own].sessionId, records.saveCup(signer, cupId, { version: CUP_RECORD_VERSION, ...record }));
  }
}
