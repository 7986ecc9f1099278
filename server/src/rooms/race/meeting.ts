import { watchPaces } from '../../../../shared/src/field/pace-watch.ts';
import { TICK_RATE } from '../../../../shared/src/physics/car.ts';
import type { CreateOptions } from '../../../../shared/src/protocol/messages.ts';
import type { Phase, RoomState } from '../../../../shared/src/protocol/state.ts';
import { createRace, isRaceOver, turnContactOff, type Race } from '../../../../shared/src/race/race.ts';
import type { LogContext } from '../../records/lap-log.ts';
import { PlayerPaces } from '../../records/pace-book.ts';
import { RaceLog } from '../../records/race-log.ts';
import { SaveTracker } from '../../records/save-board.ts';
import { formGrid, type RoomEntrant } from '../heat/field.ts';
import { Heat } from '../heat/heat.ts';
import type { InputsOf } from '../remote-pilot.ts';
import { Qualifying } from './qualifying.ts';
import { RunOut } from './run-out.ts';
import type { RoomServices } from '../services.ts';
import { awardPoints, publishStandings } from '../heat/timing-board.ts';
import { Venue } from '../heat/venue.ts';

/** The last person home gets this long to enjoy it before the results. */
const FINISH_MOMENT_S = 3;
/** The time limit is shown once there is a winner, or this long before it ends a race with none. */
const LAST_CALL_S = 30;
/** Someone alone in a private room keeps nobody waiting, so their results stand this long before a countdown starts. */
const LONE_RESULTS_S = 180;
const GAPS_EVERY_TICKS = 30;

/** A room's races, one after another: lobby, countdown, race, results, and a new track. */
export class Meeting {
  readonly venue: Venue;
  readonly saves: SaveTracker;
  private readonly state: RoomState;
  private readonly services: RoomServices;
  private readonly context: LogContext;
  private readonly paces: PlayerPaces;
  private readonly seed: string;
  private readonly start: CreateOptions['start'];
  private readonly botPoints = new Map<string, number>();
  private heat: Heat | undefined;
  private qualifying: Qualifying | undefined;
  private runOut: RunOut | undefined;
  /** From the grid to the results of a race with people in it. */
  private log: RaceLog | undefined;
  private isStartCalled: boolean;
  /** When the finishing moment ends. Undefined while people are still racing. */
  private runOutTick: number | undefined;
  /** When a lone driver's results start their countdown. */
  private hurryTick = 0;

  constructor(state: RoomState, services: RoomServices, seed: string, start: CreateOptions['start']) {
    this.state = state;
    this.services = services;
    this.seed = seed;
    this.start = start;
    this.isStartCalled = start === 'now';
    this.venue = new Venue(state, services.circuits);
    this.saves = new SaveTracker(state);
    this.context = { state, saves: this.saves, archive: services.archive };
    this.paces = new PlayerPaces(this.context);
  }

  /** For a client who has left the room. */
  forget(sessionId: string): void {
    this.saves.forget(sessionId);
    this.paces.forget(sessionId);
  }

  /** The race starts as soon as its track is there. */
  callStart(): void {
    this.isStartCalled = true;
  }

  /** Ends the results. */
  openLobby(): void {
    const { state } = this;
    this.heat = undefined;
    state.entrants.clear();
    state.cars.clear();
    state.startTick = 0;
    this.enter('lobby');
    this.venue.load().catch((error: unknown) => this.services.log.error({ err: error }, 'no new track'));
  }

  /** Brings the time limit forward, if need be. False if no race with people in it is under way. */
  finishWithin(leftS: number): boolean {
    if (!this.heat || !this.log || this.state.players.size === 0) return false;
    const { race } = this.heat;
    race.deadlineS = Math.min(race.deadlineS, race.timeS + leftS);
    return leftS > 0 || this.state.phase === 'race';
  }

  /** Saves the race under way, if there is one, as far as it has got. */
  saveRace(): void {
    if (!this.log) return;
    const performances = this.log.performances();
    performances.forEach((performance, sessionId) => this.paces.learn(sessionId, performance));
    this.log.save(performances);
    this.log = undefined;
  }

  tick(inputsOf: InputsOf): void {
    const { state, heat } = this;
    if (!heat) return this.tickLobby();
    heat.listen(inputsOf);
    if (state.phase === 'countdown') return this.tickCountdown(heat);
    if (this.qualifying) return this.tickQualifying(this.qualifying);
    heat.step();
    if (!this.runOut) this.log?.record(heat.race);
    if (state.phase === 'race') this.tickRace(heat);
    else this.tickResults();
  }

  /** Brings the synced state up to date, ahead of a patch. */
  publish(): void {
    const { state, heat } = this;
    this.saves.publish();
    if (state.phase === 'lobby' || state.phase === 'results') this.paces.publish();
    heat?.publishCars();
    if (!heat || this.runOut || state.phase === 'results') return;
    const withGaps = state.tick % GAPS_EVERY_TICKS === 0;
    if (this.qualifying) this.qualifying.publish(withGaps);
    else publishStandings(state, heat.race, withGaps);
  }

  private tickLobby(): void {
    const { state } = this;
    const readyShare = this.readyShare();
    // In a public room, strangers who are ready need not wait on an idle one for ever.
    const isTimed = this.start === 'timer' ? state.players.size > 0 : !state.private && readyShare >= 0.5;
    if (!isTimed) state.endTick = 0;
    else state.endTick ||= this.tickIn(this.services.timings.lobbyS);

    const isBotsOnly = this.start === 'now' && state.players.size === 0;
    const isDue = this.isStartCalled || isBotsOnly || readyShare === 1 || (isTimed && state.tick >= state.endTick);
    if (isDue && !state.generating && !this.paces.isLoading) this.startCountdown();
  }

  private startCountdown(): void {
    const { state, seed, botPoints, paces } = this;
    const { loaded } = this.venue;
    state.raceNumber++;
    state.replayId = '';
    state.players.forEach((player) => (player.ready = false));
    paces.publish();
    this.isStartCalled = false;
    const starters = formGrid(state, loaded, { seed, botPoints, paceOf: (sessionId) => paces.paceOf(sessionId) });
    state.qualifying = state.settings.grid === 'qualifying' && starters.length > 1;
    if (!state.qualifying) return this.lineUp(starters);
    this.qualifying = new Qualifying(this.context, loaded, starters, `${seed}/${state.raceNumber}`);
    this.heat = this.qualifying.heat;
    this.enter('countdown');
  }

  private lineUp(starters: readonly RoomEntrant[]): void {
    const { state } = this;
    const { loaded } = this.venue;
    const race = createRace(loaded.track, starters.length, state.settings.laps);
    if (!state.settings.contact) turnContactOff(race);
    this.heat = new Heat(state, loaded, starters, `${this.seed}/${state.raceNumber}`, race);
    if (starters.some(({ person }) => person)) {
      this.log = new RaceLog(this.context, loaded.bundle, race, watchPaces(race, loaded.line, starters));
    }
    this.runOutTick = undefined;
    state.startTick = 0;
    this.enter('countdown');
  }

  private tickQualifying(qualifying: Qualifying): void {
    qualifying.step();
    if (!qualifying.isOver) return;
    this.qualifying = undefined;
    this.state.qualifying = false;
    const starters = qualifying.grid();
    if (starters.length > 0) this.lineUp(starters);
    else this.openLobby();
  }

  private tickCountdown(heat: Heat): void {
    const { state } = this;
    const { gridS, countdownS } = this.services.timings;
    if (state.startTick === 0 && heat.isGridReady(gridS)) state.startTick = this.tickIn(countdownS);
    if (state.tick === state.startTick) this.enter('race');
  }

  private tickRace(heat: Heat): void {
    const { state } = this;
    const race = this.runOut?.race ?? heat.race;
    if (race.deadlineS - race.timeS < LAST_CALL_S || race.entrants.some((entrant) => entrant.finishS !== undefined)) {
      state.endTick = state.startTick + Math.ceil(race.deadlineS * TICK_RATE);
    }
    if (isRaceOver(race)) this.showResults(race);
    else if (this.runOut) this.runOut.advance((driven) => this.log?.record(driven));
    else if (state.tick >= (this.runOutTick ?? Infinity)) this.runOut = new RunOut(heat);
    else if (this.isOnlyBotsLeft(heat)) this.runOutTick ??= this.tickIn(FINISH_MOMENT_S);
  }

  private isOnlyBotsLeft(heat: Heat): boolean {
    return this.state.tick % GAPS_EVERY_TICKS === 0 && this.state.players.size > 0 && heat.arePeopleDone;
  }

  private showResults(race: Race): void {
    publishStandings(this.state, race, true);
    awardPoints(this.state, this.botPoints);
    this.saveRace();
    this.runOut = undefined;
    // A `ready` that was meant for the lobby may have arrived after the start.
    this.state.players.forEach((player) => (player.ready = false));
    this.enter('results');
    this.hurryTick = this.tickIn(LONE_RESULTS_S);
    this.tickResults();
  }

  private tickResults(): void {
    const { state } = this;
    const isAlone = state.private && state.players.size === 1;
    if (!isAlone || state.tick >= this.hurryTick) state.endTick ||= this.tickIn(this.services.timings.resultsS);
    if ((state.endTick > 0 && state.tick >= state.endTick) || this.readyShare() === 1) this.openLobby();
  }

  private enter(phase: Phase): void {
    this.state.phase = phase;
    this.state.endTick = 0;
  }

  /** Of the players who are connected; 0 if there are none. */
  private readyShare(): number {
    let connected = 0;
    let ready = 0;
    this.state.players.forEach((player) => {
      if (player.connected) connected++;
      if (player.connected && player.ready) ready++;
    });
    return connected > 0 ? ready / connected : 0;
  }

  private tickIn(seconds: number): number {
    return this.state.tick + Math.round(seconds * TICK_RATE);
  }
}
