import { unlessDefault } from '../../cars/builtin-cars.ts';
import type { EntrantState, RoomState } from '../../protocol/state.ts';
import type { TrackBundle } from '../../protocol/track-bundle.ts';
import { PHYSICS_VERSION } from '../../race/physics-version.ts';
import type { Race } from '../../race/race.ts';
import type { RecordStore, Signer } from '../host.ts';
import { LapRecorder, type CleanLap } from './lap-recorder.ts';
import type { SaveTracker } from './save-tracker.ts';

/** A room, as its records see it. */
export interface LogContext {
  state: RoomState;
  records: RecordStore;
  saves: SaveTracker;
}

/** A person in a race. They are noted at its start, as they may have left by its end. */
export interface Person {
  slot: number;
  entrant: EntrantState;
  signer: Signer | undefined;
}

export function peopleIn({ state, saves }: LogContext): Person[] {
  return Array.from(state.entrants, (entrant, slot) => ({
    slot,
    entrant,
    signer: saves.signerOf(entrant.sessionId),
  })).filter(({ entrant }) => entrant.sessionId);
}

/** Saves each lap of a race or a trial that counts, as it ends. Make it as the first lap begins. */
export class LapLog {
  private readonly context: LogContext;
  private readonly bundle: TrackBundle;
  private readonly race: Race;
  private readonly followed: { person: Person; recorder: LapRecorder }[];

  constructor(context: LogContext, bundle: TrackBundle, race: Race) {
    this.context = context;
    this.bundle = bundle;
    this.race = race;
    this.followed = peopleIn(context).map((person) => ({
      person,
      recorder: new LapRecorder(race.entrants[person.slot], race.timeS),
    }));
    context.saves.clearLosses();
  }

  /** Call after every step. */
  record(): void {
    for (const { person, recorder } of this.followed) {
      const lap = recorder.record(this.race.timeS);
      if (lap) this.context.saves.follow(person.entrant.sessionId, this.save(person, lap));
    }
  }

  private save(
    { signer, entrant: { colour, number, pattern } }: Person,
    { splitsS, poses }: CleanLap,
  ): Promise<boolean> {
    if (!signer) return Promise.resolve(false);
    const { id: trackId, track, car } = this.bundle;
    const { fromS, frameS, frames } = poses;
    const ghost = { colour, number, pattern, splitsS, fromS, frameS, frames, ...unlessDefault(car) };
    const lap = { signer, trackId, track, physics: PHYSICS_VERSION, ghost };
    return this.context.records.saveLap(lap, poses);
  }
}
