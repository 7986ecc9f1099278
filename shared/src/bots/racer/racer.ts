import { randomStream } from '../../geometry/random.ts';
import { neutralControls } from '../../physics/controls.ts';
import type { Driver } from '../driver.ts';
import { lanesOf } from './lanes.ts';
import { nextMistake, NO_LAPSE } from './mistakes.ts';
import type { RacingLine } from '../racing-line.ts';
import { createRecovery, recover, type Recovery } from './recovery.ts';
import type { BotProfile } from '../roster.ts';
import { beginStint, raceOn, type Stint } from './stint.ts';
import { styleOf } from './style.ts';

/** After this long away from the wheel, a bot starts afresh. */
const LONGEST_PAUSE_S = 1;

/** A bot that races. It can take over a car in any state. */
export function createRacer(line: RacingLine, { skill, temperament }: BotProfile, seed: string): Driver {
  const random = randomStream(seed, 'racer');
  const style = styleOf(skill, temperament, random);
  const controls = neutralControls();
  let mistake = nextMistake(random, style, 0);
  let recovery: Recovery | undefined;
  let stint: Stint | undefined;
  let lastS = 0;
  return {
    drive(car, surroundings) {
      const { track, timeS } = surroundings;
      if (!recovery || Math.abs(timeS - lastS) > LONGEST_PAUSE_S) {
        recovery = createRecovery(car);
        stint = undefined;
        lastS = timeS;
      }
      const dtS = Math.max(0, timeS - lastS);
      lastS = timeS;
      if (timeS > mistake.untilS) mistake = nextMistake(random, style, timeS);

      if (recover(recovery, car, surroundings, dtS, controls)) {
        stint = undefined;
      } else {
        stint ??= beginStint(lanesOf(track, line), car, style, random);
        raceOn(stint, car, surroundings, timeS > mistake.fromS ? mistake.lapse : NO_LAPSE, dtS, controls);
      }
      return controls;
    },
  };
}
