import { TICK_RATE } from '../../physics/car.ts';
import { SHOWCASE_SETTINGS, type CreateOptions } from '../../protocol/messages.ts';
import type { Profile } from '../../protocol/players.ts';
import type { RoomState } from '../../protocol/state.ts';
import type { TrackBundle } from '../../protocol/track-bundle.ts';
import type { Command } from '../command.ts';
import { Game, type Joining } from '../game.ts';
import type { GameHost } from '../host.ts';
import type { InputsOf } from '../input-reader.ts';
import { leaveSeat, passHostIfAway, takeSeat } from '../seats.ts';
import { applySettings, raceCommands } from './commands.ts';
import { RaceSeries } from './race-series.ts';

export interface RaceSetup {
  /** Seeds the room's bots and grids. */
  roomId: string;
  options: CreateOptions;
  /** Only bots race, and whoever opens the room has no say in it. */
  isShowcase?: boolean;
  /** Puts a client out, once the room's host has asked for that and may. */
  kick(sessionId: string): void;
}

const SHOWCASE_OPTIONS: CreateOptions = { roomName: 'Hairpin TV', start: 'now', ...SHOWCASE_SETTINGS };
const SHOWCASE_RESULTS_S = 8;

/** A race room: who is in it, and what they may ask of its races. */
export class RaceGame extends Game {
  readonly commands: Record<string, Command>;
  private readonly series: RaceSeries;
  private readonly hostAwayTicks: number;
  private readonly hasSeats: boolean;
  /** Kept for a spectator too, in case they take a seat. */
  private readonly profiles = new Map<string, Partial<Profile>>();
  private readonly connected = new Set<string>();
  /** When to look whether a host who dropped is still away. */
  private readonly hostCheckTicks = new Set<number>();

  static async open(state: RoomState, host: GameHost, setup: RaceSetup): Promise<RaceGame> {
    const options = setup.isShowcase ? SHOWCASE_OPTIONS : setup.options;
    const resultsS = Math.min(host.timings.resultsS, setup.isShowcase ? SHOWCASE_RESULTS_S : Infinity);
    const game = new RaceGame(state, { ...host, timings: { ...host.timings, resultsS } }, { ...setup, options });
    if (options.car !== undefined) await game.series.loader.setCar(options.car);
    await game.series.loader.load(options.trackId);
    return game;
  }

  private constructor(state: RoomState, host: GameHost, setup: RaceSetup) {
    super(state, host.timings);
    const { options } = setup;
    state.name = options.roomName || (options.name ? `${options.name}’s race` : 'Open race');
    state.private = options.private ?? false;
    applySettings(state, host.tracks, options);
    this.series = new RaceSeries(state, host, setup.roomId, options.start);
    this.hostAwayTicks = Math.ceil(TICK_RATE * host.timings.hostAwayS);
    this.hasSeats = !setup.isShowcase;
    const { series, pause, hasSeats, profiles } = this;
    this.commands = raceCommands({
      state,
      series,
      pause,
      hasSeats,
      profiles,
      tracks: host.tracks,
      kick: (id) => setup.kick(id),
    });
  }

  get bundle(): TrackBundle {
    return this.series.loader.loaded.bundle;
  }

  join(sessionId: string, { name, colour, pattern, number, role, keyHash, page }: Joining): void {
    const profile = { name, colour, pattern, number };
    if (this.hasSeats && role !== 'spectator') takeSeat(this.state, sessionId, profile);
    this.profiles.set(sessionId, profile);
    this.series.saves.admit(sessionId, keyHash, profile);
    this.pause.admit(sessionId, page);
    this.setConnected(sessionId, true);
  }

  leave(sessionId: string): void {
    this.profiles.delete(sessionId);
    this.connected.delete(sessionId);
    this.series.forget(sessionId);
    this.pause.forget(sessionId);
    leaveSeat(this.state, sessionId);
    this.countSpectators();
  }

  override setConnected(sessionId: string, connected: boolean): void {
    super.setConnected(sessionId, connected);
    if (connected) this.connected.add(sessionId);
    else if (this.connected.delete(sessionId)) this.hostCheckTicks.add(this.state.tick + this.hostAwayTicks + 1);
    this.countSpectators();
  }

  override finishWithin(leftS: number): boolean {
    return this.series.finishWithin(leftS);
  }

  override close(): void {
    this.series.saveRace();
  }

  protected tick(inputsOf: InputsOf): void {
    if (this.hostCheckTicks.delete(this.state.tick)) passHostIfAway(this.state);
    this.series.tick(inputsOf, this.pause);
  }

  publish(): void {
    this.countSpectators();
    this.series.publish();
  }

  private countSpectators(): void {
    let spectators = 0;
    for (const sessionId of this.connected) if (!this.state.players.has(sessionId)) spectators++;
    this.state.spectators = spectators;
  }
}
