import { buildLine, type RacingLine } from '../../../../shared/src/bots/racing-line.ts';
import type { Circuit } from '../../../../shared/src/protocol/circuit.ts';
import type { RoomState } from '../../../../shared/src/protocol/state.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import type { CircuitSupply } from '../circuit-supply.ts';

/** A circuit, built for driving. */
export interface Course {
  circuit: Circuit;
  track: Track;
  line: RacingLine;
}

/** The circuit that a room is at, and the change to the next. */
export class Venue {
  private readonly state: RoomState;
  private readonly supply: CircuitSupply;
  private current: Course | undefined;
  private latestChange = 0;
  private lastFetch: Promise<unknown> = Promise.resolve();

  constructor(state: RoomState, supply: CircuitSupply) {
    this.state = state;
    this.supply = supply;
  }

  get course(): Course {
    if (!this.current) throw new Error('The room has no circuit yet.');
    return this.current;
  }

  /** Moves to a stored track, or to a new one. If that fails the room keeps the one it has. */
  async change(trackId?: string): Promise<void> {
    const change = ++this.latestChange;
    // One at a time, and only the latest, or a host who ran through the themes would fill the generator's queue.
    const fetching = this.lastFetch.then(() => (change === this.latestChange ? this.fetch(trackId) : undefined));
    this.lastFetch = fetching.catch(() => undefined);
    this.state.generating = true;
    try {
      const circuit = await fetching;
      if (!circuit || change !== this.latestChange) return;
      const track = buildTrack(circuit.track, circuit.theme.surfaces);
      this.current = { circuit, track, line: buildLine(track, circuit.line) };
      this.state.trackId = circuit.id;
    } finally {
      if (change === this.latestChange) this.state.generating = false;
    }
  }

  private fetch(trackId: string | undefined): Promise<Circuit> {
    const { difficulty, theme } = this.state.settings;
    return trackId === undefined ? this.supply.fresh({ difficulty, theme }) : this.supply.stored(trackId);
  }
}
