import { z } from 'zod';
import { TICK_RATE } from '../../physics/car.ts';
import type { RoomState } from '../../protocol/state.ts';
import { command } from '../command.ts';
import type { Timings } from '../host.ts';
import type { LiveRace } from './live-race.ts';

/** Stops a race for as long as that keeps nobody else waiting: its drivers share one page, and nobody is watching. */
export class Pause {
  readonly command = command(z.object({ paused: z.boolean() }), (senderId, { paused }) => {
    if (paused) this.asking.add(senderId);
    else this.asking.delete(senderId);
  });
  private readonly state: RoomState;
  private readonly timings: Timings;
  /** By session id. A client that names none is on a page of its own. */
  private readonly pages = new Map<string, string | undefined>();
  private readonly asking = new Set<string>();
  private pausedTicks = 0;

  constructor(state: RoomState, timings: Timings) {
    this.state = state;
    this.timings = timings;
  }

  /** How long this pause has lasted. */
  get pausedS(): number {
    return this.pausedTicks / TICK_RATE;
  }

  admit(sessionId: string, page: string | undefined): void {
    this.pages.set(sessionId, page);
  }

  /** For a client that has dropped, and may come back as a page that has never asked. */
  withdraw(sessionId: string): void {
    this.asking.delete(sessionId);
  }

  forget(sessionId: string): void {
    this.withdraw(sessionId);
    this.pages.delete(sessionId);
  }

  /** Call every tick, once the inputs are in. True if the race stands still for this one. */
  holds(live: LiveRace | undefined): boolean {
    const { state } = this;
    const isUnderWay = live !== undefined && state.phase !== 'results';
    state.canPause = isUnderWay && state.spectators === 0 && this.isOnePage() && live.hasPeopleRacing;
    const isPaused = isUnderWay && state.canPause && this.isAnyoneAway(live);
    if (state.paused && !isPaused && state.phase === 'race') {
      state.resumeTick = state.tick + Math.ceil(TICK_RATE * this.timings.resumeS);
    }
    state.paused = isPaused;
    this.pausedTicks = isPaused ? this.pausedTicks + 1 : 0;
    if (!isUnderWay || !(isPaused || state.tick <= state.resumeTick)) return false;

    // The race's clock is the ticks since its start, so the start moves up with the present.
    if (state.startTick > 0) state.startTick++;
    if (state.endTick > 0) state.endTick++;
    if (state.phase === 'race') live.spoilLaps('paused');
    return true;
  }

  private isOnePage(): boolean {
    const { players, hostId } = this.state;
    const page = this.pages.get(hostId);
    if (players.size === 1 || page === undefined) return players.size === 1;
    for (const sessionId of players.keys()) if (this.pages.get(sessionId) !== page) return false;
    return true;
  }

  /** A page that stops sending has stalled. Another program may send only changes, so a bot stands in. */
  private isAnyoneAway(live: LiveRace): boolean {
    for (const [sessionId, { connected }] of this.state.players.entries()) {
      if (!connected || this.asking.has(sessionId)) return true;
      if (this.pages.get(sessionId) !== undefined && live.hasFallenSilent(sessionId)) return true;
    }
    return false;
  }
}
