import { between, randomStream } from '../../geometry/random.ts';
import { lerp } from '../../geometry/scalar.ts';
import { neutralControls } from '../../physics/controls.ts';
import type { Hazard } from '../../race/hazards.ts';
import type { Driver } from '../driver.ts';
import type { RacingLine } from '../racing-line.ts';
import type { BotProfile } from '../roster.ts';
import { QUICKEST_PACE, SKILL_PACES } from '../skills.ts';
import { beginDriving, driveRacing, type Driving, type Racer } from './driving.ts';
import { pacingFor } from './effort.ts';
import { noticesHazard } from './hazard-sense.ts';
import { wantsToUseItem, type Carrying } from './item-use.ts';
import { lanesOf } from './lanes.ts';
import { createMistakeTimer, NO_MISTAKE, updateMistakes } from './mistakes.ts';
import { createRecovery, recover, type Recovery } from './recovery.ts';
import { createSchedule, keepSchedule } from './schedule.ts';
import { STYLES } from './style.ts';

/** After this long away from the wheel, a bot starts afresh. */
const LONGEST_PAUSE_S = 1;
/** Form on the day closes or widens a skill's gap to the quickest pace by up to this share. */
const FORM = 0.07;

/** A bot that races. It can take over a car in any state, and follows a change to its profile's `pace`. */
export function createRacer(line: RacingLine, profile: BotProfile, seed: string): Driver {
  const random = randomStream(seed, 'racer');
  const style = STYLES[profile.temperament];
  const paceOnTheDay = lerp(SKILL_PACES[profile.skill], QUICKEST_PACE, between(random, -FORM, FORM));
  const leaning = between(random, -1, 1);
  const mistakes = createMistakeTimer(random, profile.pace ?? paceOnTheDay, style);
  const controls = neutralControls();
  const carrying: Carrying = { sinceS: 0, reactionS: 0 };
  const notices = (hazard: Hazard): boolean => noticesHazard(hazard, profile.pace ?? paceOnTheDay, Math.abs(leaning));
  let schedule = createSchedule(0);
  let racer: Racer | undefined;
  let recovery: Recovery | undefined;
  let driving: Driving | undefined;
  let lastS = 0;
  return {
    drive(car, surroundings) {
      const { track, timeS } = surroundings;
      const pace = profile.pace ?? paceOnTheDay;
      if (racer?.pacing.pace !== pace) {
        const pacing = pacingFor(line, pace, leaning);
        racer = { line, lanes: lanesOf(track, line), style, random, pacing, mistake: NO_MISTAKE, need: 0, notices };
      }
      // The lane drives, and the time that a stop takes is not for making up.
      if (car.pitStage) return controls;
      if (!recovery || Math.abs(timeS - lastS) > LONGEST_PAUSE_S) {
        recovery = createRecovery(car);
        schedule = createSchedule(car.distanceM);
        driving = undefined;
        lastS = timeS;
      }
      const dtS = Math.max(0, timeS - lastS);
      lastS = timeS;
      racer.need = keepSchedule(schedule, racer.pacing.stepS, car, surroundings, dtS);

      if (recover(recovery, car, surroundings, dtS, controls)) {
        driving = undefined;
      } else {
        driving ??= beginDriving(racer, car);
        racer.mistake = updateMistakes(mistakes, driving.plan.isChased, dtS, random, pace, style);
        driveRacing(driving, racer, car, surroundings, dtS, controls);
      }
      controls.item = wantsToUseItem(carrying, racer.lanes, car, surroundings, notices, random);
      return controls;
    },
  };
}
