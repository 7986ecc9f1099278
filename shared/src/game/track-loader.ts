import { buildLine, type RacingLine } from '../bots/racing-line.ts';
import type { RoomState } from '../protocol/state.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import { buildTrack } from '../track/build-track.ts';
import type { Track } from '../track/track.ts';
import type { TrackSupply } from './host.ts';

/** A track, built for driving. */
export interface LoadedTrack {
  bundle: TrackBundle;
  track: Track;
  line: RacingLine;
}

/** The track that a room is at, and the change to the next. */
export class TrackLoader {
  private readonly state: RoomState;
  private readonly supply: TrackSupply;
  private current: LoadedTrack | undefined;
  private latestChange = 0;
  private lastFetch: Promise<unknown> = Promise.resolve();

  constructor(state: RoomState, supply: TrackSupply) {
    this.state = state;
    this.supply = supply;
  }

  get loaded(): LoadedTrack {
    if (!this.current) throw new Error('The room has no track yet.');
    return this.current;
  }

  /** Moves to a stored track, or to a new one. If that fails the room keeps the one it has. */
  async load(trackId?: string): Promise<void> {
    const change = ++this.latestChange;
    // One at a time, and only the latest, or a host who ran through the themes would fill the generator's queue.
    const fetching = this.lastFetch.then(() => (change === this.latestChange ? this.fetch(trackId) : undefined));
    this.lastFetch = fetching.catch(() => undefined);
    this.state.generating = true;
    try {
      const bundle = await fetching;
      if (!bundle || change !== this.latestChange) return;
      const track = buildTrack(bundle.track, bundle.theme.surfaces);
      this.current = { bundle, track, line: buildLine(track, bundle.line) };
      this.state.trackId = bundle.id;
    } finally {
      if (change === this.latestChange) this.state.generating = false;
    }
  }

  private fetch(trackId: string | undefined): Promise<TrackBundle> {
    const { difficulty, theme } = this.state.settings;
    return trackId === undefined ? this.supply.fresh({ difficulty, theme }) : this.supply.stored(trackId);
  }
}
