import { lineIn } from '../../bots/racing-line.ts';
import { watchPaces } from '../../field/pace-watch.ts';
import { TICK_RATE } from '../../physics/car.ts';
import type { Tyres } from '../../physics/compounds.ts';
import { DRY, weatherAtStart } from '../../physics/weather.ts';
import type { CreateOptions } from '../../protocol/messages.ts';
import { weatherOfRace } from '../../protocol/room-weather.ts';
import type { Phase, RoomState } from '../../protocol/state.ts';
import type { Race } from '../../race/race.ts';
import type { GameHost } from '../host.ts';
import type { InputsOf } from '../input-reader.ts';
import { FastForward } from '../live-race/fast-forward.ts';
import { formGrid, type RoomEntrant } from '../live-race/grid.ts';
import { LiveRace } from '../live-race/live-race.ts';
import type { Pause } from '../live-race/pause.ts';
import { awardPoints, publishStandings } from '../live-race/timing-board.ts';
import { modeNamed } from '../modes/modes.ts';
import type { LogContext } from '../records/lap-log.ts';
import { PlayerPaces } from '../records/player-paces.ts';
import { RaceLog } from '../records/race-log.ts';
import { SaveTracker } from '../records/save-tracker.ts';
import { seatOf } from '../seats.ts';
import type { LoadedTrack } from '../track-loader.ts';
import { Qualifying } from './qualifying.ts';
import { RaceSchedule } from './race-schedule.ts';

/** The results open this long after the last person finishes. */
const FINISH_MOMENT_S = 3;
/** The time limit is shown once there is a winner, or this long before it ends a race with none. */
const LAST_CALL_S = 30;
/** Someone alone in a private room keeps nobody waiting, so their results stand this long before a countdown starts. */
const LONE_RESULTS_S = 180;
const CUP_RESULTS_SHARE = 1.5;
const GAPS_EVERY_TICKS = 30;

/** A room's races, one after another: lobby, countdown, race, results, and a new track. */
export class RaceSeries {
  readonly schedule: RaceSchedule;
  readonly saves: SaveTracker;
  private readonly state: RoomState;
  private readonly host: GameHost;
  private readonly context: LogContext;
  private readonly paces: PlayerPaces;
  private readonly seed: string;
  private readonly start: CreateOptions['start'];
  private readonly botPoints = new Map<string, number>();
  private weather = DRY;
  private live: LiveRace | undefined;
  private qualifying: Qualifying | undefined;
  private fastForward: FastForward | undefined;
  /** From the grid to the results of a race with people in it. */
  private log: RaceLog | undefined;
  private isStartCalled: boolean;
  /** The host is stopping, and has brought the time limit forward. */
  private isCutShort = false;
  /** When the finishing moment ends. Undefined while people are still racing. */
  private fastForwardTick: number | undefined;
  /** When a lone driver's results start their countdown. */
  private hurryTick = 0;

  constructor(state: RoomState, host: GameHost, seed: string, start: CreateOptions['start'], isShowcase: boolean) {
    this.state = state;
    this.host = host;
    this.seed = seed;
    this.start = start;
    this.isStartCalled = start === 'now';
    this.saves = new SaveTracker(state);
    this.context = { state, saves: this.saves, records: host.records };
    this.paces = new PlayerPaces(this.context);
    this.schedule = new RaceSchedule(this.context, host, seed, isShowcase);
  }

  /** For a client who has left the room. */
  forget(sessionId: string): void {
    this.saves.forget(sessionId);
    this.paces.forget(sessionId);
    this.schedule.ballot.withdraw(sessionId);
  }

  /** The race starts as soon as its track is there. */
  callStart(): void {
    this.isStartCalled = true;
  }

  /** During a race, for the next stop. Otherwise to start on, from the grid that is forming or the next. */
  chooseTyres(sessionId: string, tyres: Tyres): void {
    const player = seatOf(this.state, sessionId);
    if (this.state.phase !== 'race' || this.qualifying) player.tyres = tyres;
    if (this.state.phase !== 'results') this.live?.chooseTyres(sessionId, tyres);
  }

  /** Ends the results. */
  openLobby(): void {
    const { state } = this;
    this.live = undefined;
    state.entrants.clear();
    state.cars.clear();
    state.hazards.clear();
    state.startTick = 0;
    this.enter('lobby');
    this.schedule.next().catch((error: unknown) => this.host.logError(error, 'no new track'));
  }

  /** Brings the time limit forward, if need be. False unless a race with people in it is running, or has only just paused. */
  finishWithin(leftS: number, pause: Pause): boolean {
    if (!this.live || !this.log || this.state.players.size === 0) return false;
    // A dropped connection pauses too, and its driver has as long to get back as in a race with others.
    if (this.state.paused) return leftS > 0 && pause.pausedS < this.host.timings.reconnectS;
    const { race } = this.live;
    this.isCutShort ||= race.timeS + leftS < race.deadlineS;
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

  tick(inputsOf: InputsOf, pause: Pause): void {
    const { state, live } = this;
    live?.listen(inputsOf);
    if (pause.holds(live)) return;
    if (!live) return this.tickLobby();
    if (state.phase === 'countdown') return this.tickCountdown(live);
    if (this.qualifying) return this.tickQualifying(this.qualifying);
    live.step();
    if (!this.fastForward) this.log?.record(live.race);
    if (state.phase === 'race') this.tickRace(live);
    else this.tickResults();
  }

  /** Brings the synced state up to date, ahead of a patch. */
  publish(): void {
    const { state, live } = this;
    this.saves.publish();
    if (state.phase === 'lobby' || state.phase === 'results') this.paces.publish();
    live?.publishCars();
    if (!live || this.fastForward || state.phase === 'results') return;
    const withGaps = state.tick % GAPS_EVERY_TICKS === 0;
    if (this.qualifying) this.qualifying.publish(withGaps);
    else publishStandings(state, live.mode, live.race, withGaps);
  }

  private tickLobby(): void {
    const { state } = this;
    const readyShare = this.readyShare();
    // In a public room, strangers who are ready need not wait on an idle one for ever.
    const isTimed = this.start === 'timer' ? state.players.size > 0 : !state.private && readyShare >= 0.5;
    if (!isTimed) state.endTick = 0;
    else state.endTick ||= this.tickIn(this.host.timings.lobbyS);

    const isBotsOnly = this.start === 'now' && state.players.size === 0;
    const isDue = this.isStartCalled || isBotsOnly || readyShare === 1 || (isTimed && state.tick >= state.endTick);
    // Whoever opened the room may still be on their way in.
    const isAttended = state.players.size + state.spectators > 0;
    if (isDue && isAttended && !state.generating && !this.paces.isLoading) this.startCountdown();
  }

  private startCountdown(): void {
    const { state, seed, paces } = this;
    const { cup, ballot, loader } = this.schedule;
    state.raceNumber++;
    const { bundle, line } = loader.loaded;
    this.weather = weatherOfRace(seed, state.raceNumber, state.settings, { theme: bundle.theme, line });
    const loaded = this.loadedInWeather();
    state.replayId = '';
    state.players.forEach((player) => {
      player.ready = false;
      player.cornerLosses.clear();
    });
    paces.publish();
    this.isStartCalled = false;
    ballot.clear();
    cup?.table.claimRows();
    const botPoints = cup?.botPoints ?? this.botPoints;
    const grid = formGrid(state, loaded, { seed, botPoints, cup: cup?.plan, paceOf: (id) => paces.paceOf(id) });
    state.qualifying = state.settings.grid === 'qualifying' && grid.length > 1;
    if (!state.qualifying) return this.lineUp(grid);
    this.qualifying = new Qualifying(
      this.context,
      loaded,
      grid,
      `${seed}/${state.raceNumber}`,
      weatherAtStart(this.weather),
    );
    this.live = this.qualifying.live;
    this.enter('countdown');
  }

  private lineUp(grid: readonly RoomEntrant[]): void {
    const { state, weather } = this;
    const loaded = this.loadedInWeather();
    const { laps, contact } = state.settings;
    const mode = modeNamed(state.settings.mode);
    const seed = `${this.seed}/${state.raceNumber}`;
    const race = mode.start({ ...loaded, carCount: grid.length, laps, contact, weather, seed });
    const live = (this.live = new LiveRace(state, loaded, grid, seed, mode, race));
    this.schedule.cup?.enter(grid.map(({ synced }) => synced));
    state.players.forEach(({ tyres }, sessionId) => live.chooseTyres(sessionId, tyres));
    if (grid.some(({ person }) => person)) {
      this.log = new RaceLog(this.context, loaded.bundle, mode, race, watchPaces(race, loaded.line, grid));
    }
    this.fastForwardTick = undefined;
    state.startTick = 0;
    this.enter('countdown');
  }

  private loadedInWeather(): LoadedTrack {
    const { loaded } = this.schedule.loader;
    return { ...loaded, line: lineIn(this.weather, loaded.track, loaded.line) };
  }

  private tickQualifying(qualifying: Qualifying): void {
    qualifying.step();
    if (!qualifying.isOver) return;
    this.qualifying = undefined;
    this.state.qualifying = false;
    const grid = qualifying.order();
    if (grid.length > 0) this.lineUp(grid);
    else this.openLobby();
  }

  private tickCountdown(live: LiveRace): void {
    const { state } = this;
    const { gridS, countdownS } = this.host.timings;
    if (state.startTick === 0 && live.isGridReady(gridS)) state.startTick = this.tickIn(countdownS);
    if (state.tick === state.startTick) this.enter('race');
  }

  private tickRace(live: LiveRace): void {
    const { state } = this;
    const race = this.fastForward?.race ?? live.race;
    if (race.deadlineS - race.timeS < LAST_CALL_S || race.entrants.some((entrant) => entrant.finishS !== undefined)) {
      state.endTick = state.startTick + Math.ceil(race.deadlineS * TICK_RATE);
    }
    if (live.mode.isOver(race)) this.showResults(live, race);
    else if (this.fastForward) this.fastForward.advance((driven) => this.log?.record(driven));
    else if (state.tick >= (this.fastForwardTick ?? Infinity)) this.fastForward = new FastForward(live);
    else if (this.isOnlyBotsLeft(live)) this.fastForwardTick ??= this.tickIn(FINISH_MOMENT_S);
  }

  private isOnlyBotsLeft(live: LiveRace): boolean {
    return this.state.tick % GAPS_EVERY_TICKS === 0 && this.state.players.size > 0 && live.arePeopleDone;
  }

  private showResults(live: LiveRace, race: Race): void {
    const { mode } = live;
    publishStandings(this.state, mode, race, true);
    awardPoints(this.state, this.schedule.cup?.score(live, race, this.isCutShort) ?? mode.points(race), this.botPoints);
    this.log?.publishCornerLosses();
    this.schedule.prepare();
    this.saveRace();
    this.fastForward = undefined;
    // A `ready` that was meant for the lobby may have arrived after the start.
    this.state.players.forEach((player) => (player.ready = false));
    this.enter('results');
    this.hurryTick = this.tickIn(LONE_RESULTS_S);
    this.tickResults();
  }

  private tickResults(): void {
    const { state } = this;
    const isAlone = state.private && state.players.size === 1;
    if (!isAlone || state.tick >= this.hurryTick) state.endTick ||= this.tickIn(this.resultsS);
    if ((state.endTick > 0 && state.tick >= state.endTick) || this.readyShare() === 1) this.openLobby();
  }

  /** A cup's results have its table to read too. */
  private get resultsS(): number {
    return this.host.timings.resultsS * (this.schedule.cup ? CUP_RESULTS_SHARE : 1);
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
