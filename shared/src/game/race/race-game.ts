import { TICK_RATE } from '../../physics/car.ts';
import type { ChatLine } from '../../protocol/chat.ts';
import { SHOWCASE_SETTINGS, type CreateOptions } from '../../protocol/messages.ts';
import type { Profile } from '../../protocol/players.ts';
import type { RoomState } from '../../protocol/state.ts';
import type { TrackBundle } from '../../protocol/track-bundle.ts';
import { VARIED_TRACKS } from '../../protocol/track-settings.ts';
import type { Command } from '../command.ts';
import { openCareer } from '../cup/open-career.ts';
import { Game, type Joining } from '../game.ts';
import type { GameHost } from '../host.ts';
import type { InputsOf } from '../input-reader.ts';
import { RefusalError } from '../refusal.ts';
import { leaveSeat, passHostIfAway, takeSeat } from '../seats.ts';
import { Chat } from './chat.ts';
import { raceCommands } from './commands.ts';
import { RaceSeries } from './race-series.ts';
import { applySettings, chosenCar } from './settings.ts';

export interface RaceSetup {
  /** Seeds the room's bots and grids. */
  roomId: string;
  options: CreateOptions;
  /** Only bots race, and whoever opens the room has no say in it. */
  isShowcase?: boolean;
  /** Disconnects a client that the room's host has kicked. */
  kick(sessionId: string): void;
  /** Of whoever opens the room, which a career needs. */
  keyHash?: string;
  /** Sends a line of chat to every client. */
  broadcast(line: ChatLine): void;
}

const SHOWCASE_OPTIONS: CreateOptions = {
  roomName: 'Hairpin TV',
  start: 'now',
  ...SHOWCASE_SETTINGS,
  ...VARIED_TRACKS,
  autoLaps: true,
};
const SHOWCASE_RESULTS_S = 8;

/** A race room: who is in it, and what they may ask of its races. */
export class RaceGame extends Game {
  readonly commands: Record<string, Command>;
  private readonly series: RaceSeries;
  private readonly hostAwayTicks: number;
  private readonly chat: Chat;
  private readonly isShowcase: boolean;
  /** Kept for a spectator too, in case they take a seat. */
  private readonly profiles = new Map<string, Partial<Profile>>();
  private readonly connected = new Set<string>();
  /** When to look whether a host who dropped is still away. */
  private readonly hostCheckTicks = new Set<number>();

  static async open(state: RoomState, host: GameHost, setup: RaceSetup): Promise<RaceGame> {
    const career = setup.isShowcase ? undefined : await openCareer(host.records, setup.options, setup.keyHash);
    const options = setup.isShowcase ? SHOWCASE_OPTIONS : (career?.options ?? setup.options);
    const resultsS = Math.min(host.timings.resultsS, setup.isShowcase ? SHOWCASE_RESULTS_S : Infinity);
    const game = new RaceGame(state, { ...host, timings: { ...host.timings, resultsS } }, { ...setup, options });
    const { schedule } = game.series;
    await schedule.loader.setCar(chosenCar(options, state.settings.car));
    await (career ? schedule.openCareer(career.plan, career.owner, career.rows) : schedule.open(options));
    return game;
  }

  private constructor(state: RoomState, host: GameHost, setup: RaceSetup) {
    super(state, host.timings);
    const { options, isShowcase = false } = setup;
    const hasChat = host.hasChat && !isShowcase;
    state.name = options.roomName || (options.name ? `${options.name}’s race` : 'Open race');
    state.private = options.private ?? false;
    // Three laps are the default only for a program that knows nothing of styles.
    state.settings.autoLaps = options.style !== undefined || options.length !== undefined;
    applySettings(state, host.tracks, options);
    state.settings.chat &&= hasChat;
    this.isShowcase = isShowcase;
    this.series = new RaceSeries(state, host, setup.roomId, options.start, isShowcase);
    this.chat = new Chat(state, this.profiles, (line) => setup.broadcast(line));
    this.hostAwayTicks = Math.ceil(TICK_RATE * host.timings.hostAwayS);

    const { series, pause, chat, profiles } = this;
    const seat = (sessionId: string): void => {
      this.seat(sessionId, series.saves.signerOf(sessionId)?.keyHash, profiles.get(sessionId) ?? {});
      this.claimCupRows();
    };
    const kick = (sessionId: string): void => setup.kick(sessionId);
    this.commands = raceCommands({ state, series, pause, chat, host, hasChat, profiles, seat, kick });
  }

  get bundle(): TrackBundle {
    return this.series.schedule.loader.loaded.bundle;
  }

  join(sessionId: string, { name, colour, pattern, number, role, keyHash, page }: Joining): void {
    const profile = { name, colour, pattern, number };
    if (!this.isShowcase && role !== 'spectator') this.seat(sessionId, keyHash, profile);
    this.profiles.set(sessionId, profile);
    this.series.saves.admit(sessionId, keyHash, profile);
    this.claimCupRows();
    this.pause.admit(sessionId, page);
    this.setConnected(sessionId, true);
  }

  leave(sessionId: string): void {
    this.profiles.delete(sessionId);
    this.connected.delete(sessionId);
    this.series.forget(sessionId);
    this.pause.forget(sessionId);
    this.chat.forget(sessionId);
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
    return this.series.finishWithin(leftS, this.pause);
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

  private seat(sessionId: string, keyHash: string | undefined, profile: Partial<Profile>): void {
    const { state } = this;
    const owner = this.series.schedule.cup?.owner;
    if (this.isShowcase) throw new RefusalError('room_full', 'Only bots race in this room.');
    if (owner && !state.players.has(sessionId) && (owner.signer.keyHash !== keyHash || state.players.size > 0)) {
      throw new RefusalError('room_full', 'This is one driver’s career, but you can watch.');
    }
    takeSeat(state, sessionId, profile);
  }

  /** Not during a race, where a row is still the car's that a stand-in has taken over. */
  private claimCupRows(): void {
    const { phase } = this.state;
    if (phase === 'lobby' || phase === 'results') this.series.schedule.cup?.table.claimRows();
  }

  private countSpectators(): void {
    let spectators = 0;
    for (const sessionId of this.connected) if (!this.state.players.has(sessionId)) spectators++;
    this.state.spectators = spectators;
  }
}
