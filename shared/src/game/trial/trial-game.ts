import type { ZodType } from 'zod';
import type { RoomState } from '../../protocol/state.ts';
import type { TrackBundle } from '../../protocol/track-bundle.ts';
import type { TrialOptions } from '../../protocol/trial.ts';
import { command } from '../command.ts';
import { Game, type Joining } from '../game.ts';
import type { GameHost } from '../host.ts';
import type { InputsOf } from '../input-reader.ts';
import { SaveTracker } from '../records/save-tracker.ts';
import { car, nothing, page, profile, token, trackId } from '../schemas.ts';
import { leaveSeat, takeSeat } from '../seats.ts';
import { TrackLoader } from '../track-loader.ts';
import { TrialRun } from './trial-run.ts';

export const trialOptions: ZodType<TrialOptions> = profile.extend({ token, page, car }).partial().extend({ trackId });

/** One driver against the clock, run after run. */
export class TrialGame extends Game {
  readonly commands = {
    circuit: command(nothing, () => this.bundle),
    restart: command(nothing, () => void (this.isRestartWanted = true)),
    pause: this.pause.command,
  };
  private readonly host: GameHost;
  private readonly saves = new SaveTracker(this.state);
  private readonly loader: TrackLoader;
  private run: TrialRun | undefined;
  /** Acted on at the next tick, so that a flood of restarts costs no more than one. */
  private isRestartWanted = false;
  /** The laps that were done when the host began to stop. */
  private lapsBeforeLast: number | undefined;

  static async open(state: RoomState, host: GameHost, { trackId, car }: TrialOptions): Promise<TrialGame> {
    const game = new TrialGame(state, host);
    if (car !== undefined) await game.loader.setCar(car);
    await game.loader.load(trackId);
    return game;
  }

  private constructor(state: RoomState, host: GameHost) {
    super(state, host.timings);
    this.host = host;
    this.loader = new TrackLoader(state, host.tracks);
    state.name = 'Time trial';
    state.private = true;
    state.settings.bots = 0;
  }

  get bundle(): TrackBundle {
    return this.loader.loaded.bundle;
  }

  join(sessionId: string, { keyHash, page, ...profile }: Joining): void {
    takeSeat(this.state, sessionId, profile);
    this.saves.admit(sessionId, keyHash, { name: profile.name });
    this.pause.admit(sessionId, page);
    this.restart();
  }

  leave(sessionId: string): void {
    leaveSeat(this.state, sessionId);
    this.run = undefined;
  }

  /** Only the lap under way, and only if it counts. */
  override finishWithin(leftS: number): boolean {
    const entrant = this.state.entrants.at(0);
    if (!this.run || !entrant || this.state.phase !== 'race' || this.state.paused) return false;
    this.lapsBeforeLast ??= entrant.lapFaults.length;
    return leftS > 0 && entrant.lapFault === '' && entrant.lapFaults.length === this.lapsBeforeLast;
  }

  protected tick(inputsOf: InputsOf): void {
    if (this.run && (this.isRestartWanted || this.run.isOver)) this.restart();
    this.run?.tick(inputsOf, this.pause);
  }

  publish(): void {
    this.run?.publish();
    this.saves.publish();
  }

  private restart(): void {
    const { state, saves, host } = this;
    this.isRestartWanted = false;
    // A new run has a countdown of its own.
    state.resumeTick = 0;
    this.run = new TrialRun({ state, saves, records: host.records }, this.loader.loaded, host.timings);
    // The first state that a client gets is not a patch, and must have the car in its place too.
    this.publish();
  }
}
