import { unlessDefault } from '../../cars/builtin-cars.ts';
import { cornerLossesOf, followCorners, watchCorners, type CornerWatch } from '../../field/corner-watch.ts';
import { followPaces, performanceOf, type PaceWatch } from '../../field/pace-watch.ts';
import type { Performance } from '../../field/player-pace.ts';
import { NEVER_S } from '../../physics/weather.ts';
import type { ReplayCar } from '../../protocol/records.ts';
import type { TrackBundle } from '../../protocol/track-bundle.ts';
import { bestLapTime } from '../../race/laps.ts';
import { PHYSICS_VERSION } from '../../race/physics-version.ts';
import type { Race } from '../../race/race.ts';
import { ItemRecorder } from '../../replay/item-log.ts';
import type { PoseTiming } from '../../replay/poses.ts';
import { Recorder } from '../../replay/recorder.ts';
import type { RaceToSave } from '../host.ts';
import { eliminationMode } from '../modes/elimination/elimination-mode.ts';
import type { Mode } from '../modes/mode.ts';
import { LapLog, peopleIn, type LogContext, type Person } from './lap-log.ts';

/** Records a race with people in it, from the grid on, and saves their laps and paces, its result and its replay. */
export class RaceLog {
  private readonly context: LogContext;
  private readonly bundle: TrackBundle;
  private readonly mode: Mode;
  private readonly people: Person[];
  private readonly laps: LapLog;
  private readonly paces: PaceWatch;
  private readonly corners: CornerWatch;
  private readonly recorder: Recorder;
  private readonly items: ItemRecorder | undefined;
  private readonly live: Race;
  /** The race as last recorded: the live one, or its fast-forward. */
  private race: Race;

  constructor(context: LogContext, bundle: TrackBundle, mode: Mode, race: Race, paces: PaceWatch) {
    this.mode = mode;
    this.paces = paces;
    this.context = context;
    this.bundle = bundle;
    this.live = this.race = race;
    this.people = peopleIn(context);
    this.corners = watchCorners(
      race.track,
      paces.line,
      this.people.map(({ slot }) => slot),
    );
    this.laps = new LapLog(context, bundle, race);
    this.recorder = new Recorder(race.entrants, race.timeS);
    this.items = race.hazards && new ItemRecorder(race.entrants.length);
  }

  /** Call after every step of the race, until a fast-forward takes over, and then after every step of that. */
  record(race: Race): void {
    this.race = race;
    this.recorder.record(race.entrants);
    this.items?.record(race);
    if (race !== this.live) return;
    this.laps.record();
    followPaces(this.paces, race);
    followCorners(this.corners, race);
  }

  /** What the race has shown of each person so far, by session id. */
  performances(): Map<string, Performance> {
    return new Map(
      this.people.flatMap(({ slot, entrant }) => {
        const performance = performanceOf(this.paces, this.race, slot);
        return performance ? [[entrant.sessionId, performance]] : [];
      }),
    );
  }

  /** Tells each person who still has a seat where they lost time. */
  publishCornerLosses(): void {
    for (const { slot, entrant } of this.people) {
      const losses = this.context.state.players.get(entrant.sessionId)?.cornerLosses;
      for (const [kind, lost] of Object.entries(cornerLossesOf(this.corners, slot))) losses?.set(kind, lost);
    }
  }

  /** Saves the race as it stands: whoever is still out did not finish. */
  save(performances: ReadonlyMap<string, Performance>): void {
    if (this.race.ticks === 0) return;
    const { state, records, saves } = this.context;
    const { raceNumber } = state;
    const poses = this.recorder.finish(this.race.entrants);
    const race = this.describe(poses, performances);
    const saving = records.saveRace(race, poses).then(({ replayId, keptSlots }) => {
      if (state.raceNumber === raceNumber) state.replayId = replayId;
      return keptSlots;
    });
    for (const { slot, entrant } of this.people) {
      saves.follow(
        entrant.sessionId,
        saving.then((keptSlots) => keptSlots.includes(slot)),
      );
    }
  }

  private describe({ fromS, frameS, frames }: PoseTiming, performances: ReadonlyMap<string, Performance>): RaceToSave {
    const {
      entrants,
      laps,
      conditions: { weather },
    } = this.race;
    const order = this.mode.standings(this.race);
    const cars = Array.from(
      this.context.state.entrants,
      ({ name, colour, number, pattern, skill }, slot): ReplayCar => {
        const { splitsS, stints, itemsUsed, eliminatedS, finishS = null } = entrants[slot];
        const ofMode = { ...(this.items && { itemsUsed }), ...(eliminatedS !== undefined && { eliminatedS }) };
        const result = { position: order.indexOf(slot) + 1, splitsS: [...splitsS], finishS };
        const tyres = stints.length > 0 && { stints: stints.map((stint) => ({ ...stint })) };
        return { name, colour, number, pattern, skill: skill || null, playerId: null, ...result, ...tyres, ...ofMode };
      },
    );
    const signed = this.people.flatMap(({ slot, signer, entrant }) => {
      const { lapTimesS, lapFaults } = entrants[slot];
      const bestLapS = bestLapTime({ lapTimesS: lapTimesS.filter((_, lap) => !lapFaults[lap]) }) ?? null;
      return signer ? [{ slot, signer, bestLapS, performance: performances.get(entrant.sessionId) }] : [];
    });
    const { id: trackId, track, car } = this.bundle;
    const about = { trackId, physics: PHYSICS_VERSION, laps, cars, ...unlessDefault(car) };
    const conditions = {
      ...(weather.rainFromS < NEVER_S && { weather }),
      ...(cars.some(({ stints }) => stints) && { hasStops: true as const }),
      ...(this.items && { items: this.items.log }),
      ...(this.mode === eliminationMode && { isElimination: true as const }),
    };
    return {
      header: { kind: 'race', ...about, ...conditions, fromS, frameS, frames },
      track,
      signed,
    };
  }
}
