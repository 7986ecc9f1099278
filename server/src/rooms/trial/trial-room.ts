import type { ZodType } from 'zod';
import { BAD_OPTIONS } from '../../../../shared/src/protocol/messages.ts';
import type { TrialOptions } from '../../../../shared/src/protocol/trial.ts';
import { SaveTracker } from '../../records/save-board.ts';
import { checkOptions, type RoomClient } from '../game-room.ts';
import { nothing, profile, token, trackId } from '../schemas.ts';
import { SeatedRoom } from '../seated-room.ts';
import { leaveSeat, takeSeat } from '../seats.ts';
import { Venue } from '../heat/venue.ts';
import { TrialRun } from './trial-run.ts';

const trialOptions: ZodType<TrialOptions> = profile.extend({ token }).partial().extend({ trackId });

/** One driver against the clock, run after run. */
export abstract class TrialRoom extends SeatedRoom {
  override maxClients = 1;
  private readonly saves = new SaveTracker(this.state);
  private venue!: Venue;
  private run: TrialRun | undefined;
  /** Acted on at the next tick, so that a flood of restarts costs no more than one. */
  private isRestartWanted = false;
  /** The laps that were done when the server began to stop. */
  private lapsBeforeLast: number | undefined;

  static override onAuth(_token: string, options: unknown): Promise<boolean> {
    return checkOptions(trialOptions, options);
  }

  override async onCreate(unchecked: TrialOptions): Promise<void> {
    const { trackId } = trialOptions.parse(unchecked);
    const { state, services } = this;
    state.name = 'Time trial';
    state.private = true;
    state.settings.bots = 0;
    this.venue = new Venue(state, services.circuits);
    await this.refusing(BAD_OPTIONS, () => this.venue.load(trackId));
    await this.setMatchmaking({ private: true });
    this.answer('circuit', nothing, () => this.venue.loaded.bundle);
    this.answer('restart', nothing, () => void (this.isRestartWanted = true));
    this.startTicking();
    this.logTrack('room opened', this.venue.loaded.bundle);
  }

  override onJoin({ sessionId }: RoomClient, unchecked: TrialOptions): void {
    const { name, colour, token } = trialOptions.parse(unchecked);
    takeSeat(this.state, sessionId, { name, colour });
    this.saves.admit(sessionId, token, { name });
    this.restart();
  }

  override onLeave({ sessionId }: RoomClient): void {
    leaveSeat(this.state, sessionId);
    this.run = undefined;
  }

  protected tick(): void {
    if (this.run && (this.isRestartWanted || this.run.isOver)) this.restart();
    this.run?.tick((sessionId) => this.inputs.get(sessionId));
  }

  protected publish(): void {
    this.run?.publish();
    this.saves.publish();
  }

  /** Only the lap under way, and only if it counts. */
  protected override finishWithin(leftS: number): boolean {
    const entrant = this.state.entrants.at(0);
    if (!this.run || !entrant || this.state.phase !== 'race') return false;
    this.lapsBeforeLast ??= entrant.lapFaults.length;
    return leftS > 0 && entrant.lapFault === '' && entrant.lapFaults.length === this.lapsBeforeLast;
  }

  private restart(): void {
    const { state, saves, services } = this;
    this.isRestartWanted = false;
    this.run = new TrialRun({ state, saves, archive: services.archive }, this.venue.loaded, services.timings);
    // The first state that a client gets is not a patch, and must have the car in its place too.
    this.publish();
  }
}
