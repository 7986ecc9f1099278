import { randomBytes } from 'node:crypto';
import { followPaces, performanceOf, type PaceWatch } from '../../../shared/src/field/pace-watch.ts';
import type { Performance } from '../../../shared/src/field/player-pace.ts';
import type { TrackBundle } from '../../../shared/src/protocol/track-bundle.ts';
import type { ReplayCar } from '../../../shared/src/protocol/records.ts';
import { bestLapTime } from '../../../shared/src/race/laps.ts';
import { PHYSICS_VERSION } from '../../../shared/src/race/physics-version.ts';
import type { Race } from '../../../shared/src/race/race.ts';
import { standings } from '../../../shared/src/race/standings.ts';
import type { PoseTiming } from '../../../shared/src/replay/poses.ts';
import { Recorder } from '../../../shared/src/replay/recorder.ts';
import type { DrivenRace } from '../store/races.ts';
import { LapLog, peopleIn, type LogContext, type Person } from './lap-log.ts';

/** Random, so that it says nothing of its room, and cannot be guessed. */
const ID_BYTES = 10;

export const REPLAY_ID = new RegExp(`^[0-9a-f]{${2 * ID_BYTES}}$`);

/** Records a race with people in it, from the grid on, and saves their laps and paces, its result and its replay. */
export class RaceLog {
  private readonly context: LogContext;
  private readonly circuit: TrackBundle;
  private readonly people: Person[];
  private readonly laps: LapLog;
  private readonly paces: PaceWatch;
  private readonly recorder: Recorder;
  private readonly live: Race;
  /** The race as last recorded: the live one, or its run-out. */
  private race: Race;

  constructor(context: LogContext, circuit: TrackBundle, race: Race, paces: PaceWatch) {
    this.paces = paces;
    this.context = context;
    this.circuit = circuit;
    this.live = this.race = race;
    this.people = peopleIn(context);
    this.laps = new LapLog(context, circuit, race);
    this.recorder = new Recorder(race.entrants, race.timeS);
  }

  /** Call after every step of the race, until a run-out takes over, and then after every step of that. */
  record(race: Race): void {
    this.race = race;
    this.recorder.record(race.entrants);
    if (race !== this.live) return;
    this.laps.record();
    followPaces(this.paces, race);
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

  /** Saves the race as it stands: whoever is still out did not finish. */
  save(performances: ReadonlyMap<string, Performance>): void {
    if (this.race.ticks === 0) return;
    const { state, archive, saves } = this.context;
    const { raceNumber } = state;
    const poses = this.recorder.finish(this.race.entrants);
    const race = this.describe(poses, performances);
    const { id } = race;
    const saving = archive.saveRace(race, poses).then((keptSlots) => {
      if (state.raceNumber === raceNumber) state.replayId = id;
      return keptSlots;
    });
    for (const { slot, entrant } of this.people) {
      saves.follow(
        entrant.sessionId,
        saving.then((keptSlots) => keptSlots.includes(slot)),
      );
    }
  }

  private describe({ fromS, frameS, frames }: PoseTiming, performances: ReadonlyMap<string, Performance>): DrivenRace {
    const { entrants, laps } = this.race;
    const order = standings(this.race);
    const cars = Array.from(this.context.state.entrants, ({ name, colour, number, skill }, slot): ReplayCar => {
      const { splitsS, finishS = null } = entrants[slot];
      const result = { position: order.indexOf(slot) + 1, splitsS: [...splitsS], finishS };
      return { name, colour, number, skill: skill || null, playerId: null, ...result };
    });
    const signed = this.people.flatMap(({ slot, signer, entrant }) => {
      const { lapTimesS, lapFaults } = entrants[slot];
      const bestLapS = bestLapTime({ lapTimesS: lapTimesS.filter((_, lap) => !lapFaults[lap]) }) ?? null;
      return signer ? [{ slot, signer, bestLapS, performance: performances.get(entrant.sessionId) }] : [];
    });
    const { id: trackId, track } = this.circuit;
    const about = { trackId, physics: PHYSICS_VERSION, recordedAt: new Date().toISOString(), laps, cars };
    return {
      id: randomBytes(ID_BYTES).toString('hex'),
      header: { kind: 'race', ...about, fromS, frameS, frames },
      track,
      signed,
    };
  }
}
