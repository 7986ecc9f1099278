import { learnPace, type Performance, type PlayerPace } from '../../../shared/src/field/player-pace.ts';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import type { LogContext } from './lap-log.ts';

/** A race waits this long for a slow store. After that, the player's bots settle as for a newcomer. */
const PATIENCE_TICKS = 2 * TICK_RATE;

interface Page {
  pace: PlayerPace | undefined;
  /** While the store is being asked, the tick at which to stop waiting. */
  waitUntilTick: number;
}

/** The pace of each of a room's drivers: what the store had, and what their races here have added. */
export class PlayerPaces {
  private readonly context: LogContext;
  private readonly pages = new Map<string, Page>();

  constructor(context: LogContext) {
    this.context = context;
  }

  /** Whether a driver's pace is still on its way. */
  get isLoading(): boolean {
    const { players, tick } = this.context.state;
    return [...players.keys()].some((sessionId) => tick < this.pageOf(sessionId).waitUntilTick);
  }

  paceOf(sessionId: string): PlayerPace | undefined {
    return this.pageOf(sessionId).pace;
  }

  learn(sessionId: string, race: Performance): void {
    const page = this.pages.get(sessionId);
    if (page) page.pace = learnPace(page.pace, race);
  }

  forget(sessionId: string): void {
    this.pages.delete(sessionId);
  }

  publish(): void {
    this.context.state.players.forEach((player, sessionId) => (player.level = this.paceOf(sessionId)?.level ?? 0));
  }

  private pageOf(sessionId: string): Page {
    return this.pages.get(sessionId) ?? this.open(sessionId);
  }

  private open(sessionId: string): Page {
    const { state, saves, archive } = this.context;
    const signer = saves.signerOf(sessionId);
    const page: Page = { pace: undefined, waitUntilTick: signer ? state.tick + PATIENCE_TICKS : 0 };
    this.pages.set(sessionId, page);
    if (!signer) return page;
    void archive.findPace(signer.keyHash).then((pace) => {
      page.pace = pace ?? page.pace;
      page.waitUntilTick = 0;
    });
    return page;
  }
}
