import { LESSON_M } from '../../../career/lesson.ts';
import { NO_SPEED_LIMIT, speedOf } from '../../../physics/car.ts';
import { isDone, stepRace } from '../../../race/race.ts';
import type { Mode } from '../mode.ts';
import { raceMode } from '../race/race-mode.ts';

/** The coach keeps about this far ahead, and changes speed by this much for each metre off that. */
const LEAD = { aheadM: 14, perM: 0.5, leastMs: 3 };
/** It gives a tow for this much of the straight, and then slows to be passed. */
const TOW_M = 190;
const YIELDING_MS = 25;

/** The career's first lap: a coach on pole leads the player round, waits for them, and lets them by on the straight. */
export const lessonMode: Mode = {
  ...raceMode,
  usualLaps: 1,

  step(race) {
    stepRace(race);
    const [coach, pupil] = race.entrants;
    if (!pupil || isDone(coach)) return;
    const spareM = LEAD.aheadM - (coach.progressM - pupil.progressM);
    const keepAheadMs = Math.max(LEAD.leastMs, speedOf(pupil.car) + LEAD.perM * spareM);
    const mostMs = coach.progressM > LESSON_M.slipstream + TOW_M ? YIELDING_MS : NO_SPEED_LIMIT;
    if (!isDone(pupil)) coach.car.speedLimitMs = Math.ceil(Math.min(keepAheadMs, mostMs));
  },
};
