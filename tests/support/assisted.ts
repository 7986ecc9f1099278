import { assist, type Assists } from '../../shared/src/assists/assists.ts';
import { createBotRace, driveToFinish } from '../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../shared/src/bots/driver.ts';
import { randomStream } from '../../shared/src/geometry/random.ts';
import { wrapAngle } from '../../shared/src/geometry/scalar.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { createRace } from '../../shared/src/race/race.ts';
import { poseAt } from '../../shared/src/track/locate.ts';
import type { LinedTrack } from './bot-races.ts';

const LAPS = 2;
const CHILD = { reactionTicks: 21, holdTicks: 12, lookAheadM: 30, deadRad: 0.15, lapseShare: 0.25, wrongShare: 0.06 };

export const NO_ASSISTS: Assists = { braking: false, steering: false, throttle: false };

/** Holds the throttle, never brakes, and steers late and in long presses; now and then not at all, or the wrong way. */
export function smallChild(seed: string): Driver {
  const random = randomStream(seed, 'child');
  const onTheWay = Array.from({ length: CHILD.reactionTicks }, () => 0);
  let steer = 0;
  let ticks = 0;
  return {
    drive(car, { track }) {
      if (ticks++ % CHILD.holdTicks === 0) {
        const aim = poseAt(track, car.distanceM + CHILD.lookAheadM);
        const error = wrapAngle(Math.atan2(aim.y - car.y, aim.x - car.x) - car.heading);
        const luck = random();
        steer = Math.abs(error) > CHILD.deadRad && luck > CHILD.lapseShare ? Math.sign(error) : 0;
        if (luck < CHILD.wrongShare) steer = -Math.sign(error);
      }
      onTheWay.push(steer);
      return { ...neutralControls(), throttle: 1, steer: onTheWay.shift()! };
    },
  };
}

export function expert({ track, line }: LinedTrack): Driver {
  return createBotRace(track, line, [{ name: 'Ada', skill: 'expert', temperament: 'careful' }], LAPS, 'assists')
    .drivers[0];
}

/** Two laps alone, with the driver's controls passed through these assists. */
export function driveAssisted({ track, line }: LinedTrack, driver: Driver, assists: Partial<Assists> = {}) {
  let hardHits = 0;
  const assisted: Driver = {
    drive(car, surroundings) {
      if (car.impactMs > 5) hardHits++;
      return assist({ ...NO_ASSISTS, ...assists }, driver.drive(car, surroundings), car, track, line);
    },
  };
  const [entrant] = driveToFinish({ race: createRace(track, 1, LAPS), drivers: [assisted] }).entrants;
  return { lapS: (entrant.finishS ?? Infinity) / LAPS, offTrackS: entrant.offTrackS, hardHits };
}
