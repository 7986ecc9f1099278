import type { Car } from '../../../../../shared/src/physics/car.ts';
import { orderAt } from '../../../../../shared/src/replay/playback.ts';
import { endTime } from '../../../../../shared/src/replay/poses.ts';
import type { Replay } from '../../../../../shared/src/replay/replay.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import { lapTimes, type EntrantView, type RaceView } from '../../../net/room-view.ts';
import { progressOf } from '../../features/hud/timing.ts';
import { splitsBy, timeAtProgress } from '../../features/race/recorded-progress.ts';

/** The race as a spectator in its room saw it at `timeS`, given the cars as placed for that time. */
export function viewReplay(replay: Replay, timeS: number, cars: readonly Car[], track: Track): RaceView {
  const order = orderAt(replay, timeS, cars, track);
  const [leader] = order;
  const entrants = replay.cars.map(
    ({ name, colour, number, skill, stints, finishS: finalS, eliminatedS: outS = Infinity }, slot): EntrantView => {
      const splitsS = splitsBy(replay, slot, timeS);
      // Time owed for a cut can put a finish after the end of the recording.
      const finishS = finalS !== null && Math.min(finalS, endTime(replay)) <= timeS ? finalS : undefined;
      const progressM = progressOf(splitsS.length, cars[slot].distanceM, track.lengthM);
      const behindS = (): number =>
        finishS === undefined
          ? timeS - timeAtProgress(replay, leader, track, progressM)
          : finishS - (replay.cars[leader].finishS ?? finishS);
      return {
        ...{ slot, name, colour, number, splitsS, finishS, standIn: false, wrongWay: false, points: 0 },
        skill: skill ?? undefined,
        position: order.indexOf(slot) + 1,
        lapTimesS: lapTimes(splitsS),
        gapS: slot === leader || progressM < 0 ? 0 : Math.max(0, behindS()),
        isOut: finalS === null && timeS >= Math.min(outS, endTime(replay)),
        eliminatedS: timeS >= outS ? outS : undefined,
        lapFault: '',
        lapFaults: [],
        stints: stints?.filter(({ fromS }) => fromS <= timeS).map(({ tyres }) => tyres),
      };
    },
  );
  const nobody = { players: [], me: undefined, ownSlot: undefined };
  const { trackId, laps } = replay;
  const settings = { mode: replay.isElimination ? 'elimination' : replay.items ? 'party' : 'race' };
  return { phase: 'race', raceNumber: 0, secondsLeft: undefined, trackId, laps, entrants, settings, ...nobody };
}
