import { createCar } from '../../../../../shared/src/physics/car.ts';
import { placeCar } from '../../../../../shared/src/replay/playback.ts';
import { endTime } from '../../../../../shared/src/replay/poses.ts';
import type { Replay } from '../../../../../shared/src/replay/replay.ts';
import { type Track } from '../../../../../shared/src/track/track.ts';
import { progressOf } from '../hud/timing.ts';

const PRECISION_S = 0.002;

export function splitsBy({ cars }: Replay, slot: number, timeS: number): number[] {
  return cars[slot].splitsS.filter((splitS) => splitS <= timeS);
}

/** When a recorded car had come this far; the recording's start or end, if that lies outside it. */
export function timeAtProgress(replay: Replay, slot: number, track: Track, progressM: number): number {
  const car = createCar(track);
  let [earlyS, lateS] = [Math.min(0, replay.fromS), endTime(replay)];
  while (lateS - earlyS > PRECISION_S) {
    const middleS = (earlyS + lateS) / 2;
    placeCar(replay, slot, middleS, track, car);
    const thenM = progressOf(splitsBy(replay, slot, middleS).length, car.distanceM, track.lengthM);
    if (thenM < progressM) earlyS = middleS;
    else lateS = middleS;
  }
  return (earlyS + lateS) / 2;
}
