import { learnPace, type Performance, type PlayerPace } from '../../field/player-pace.ts';
import { TICK_RATE } from '../../physics/car.ts';
import type { LogContext } from './lap-log.ts';

/** A race waits this long for a slow store. After that, the player's bots settle as for a newcomer. */
const PATIENCE_TICKS = 2 * TICK_RATE;

interface KnownPace {
  pace: PlayerPace | undefined;
  /** While the store is being asked, the tick at which to stop waiting. */
  waitUntilTick: number;
}

/** The pace of each of a room's drivers in its car: what the store had, and what their races here have added. */
export class PlayerPaces {
  private readonly context: LogContext;
  /** By session id, and then by car. */
  private readonly known = new Map<string, Map<string, KnownPace>>();

  constructor(context: LogContext) {
    this.context = context;
  }

  /** Whether a driver's pace is still on its way. */
  get isLoading(): boolean {
    const { players, tick } = this.context.state;
    return [...players.keys()].some((sessionId) => tick < this.entryOf(sessionId).waitUntilTick);
  }

  paceOf(sessionId: string): PlayerPace | undefined {
    return this.entryOf(sessionId).pace;
  }

  learn(sessionId: string, race: Performance): void {
    const entry = this.known.get(sessionId)?.get(this.context.state.settings.car);
    if (entry) entry.pace = learnPace(entry.pace, race);
  }

  forget(sessionId: string): void {
    this.known.delete(sessionId);
  }

  publish(): void {
    this.context.state.players.forEach((player, sessionId) => (player.level = this.paceOf(sessionId)?.level ?? 0));
  }

  private entryOf(sessionId: string): KnownPace {
    return this.known.get(sessionId)?.get(this.context.state.settings.car) ?? this.open(sessionId);
  }

  private open(sessionId: string): KnownPace {
    const { state, saves, records } = this.context;
    const signer = saves.signerOf(sessionId);
    const entry: KnownPace = { pace: undefined, waitUntilTick: signer ? state.tick + PATIENCE_TICKS : 0 };
    const { car } = state.settings;
    this.known.set(sessionId, new Map(this.known.get(sessionId)).set(car, entry));
    if (!signer) return entry;
    void records.findPace(signer.keyHash, car).then((pace) => {
      entry.pace = pace ?? entry.pace;
      entry.waitUntilTick = 0;
    });
    return entry;
  }
}
