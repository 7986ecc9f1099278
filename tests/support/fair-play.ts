import { createBotRace, driveTick, driveToFinish } from '../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../shared/src/bots/driver.ts';
import { botRoster } from '../../shared/src/bots/roster.ts';
import { DEFAULT_CAR } from '../../shared/src/cars/builtin-cars.ts';
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { between, pick, randomStream } from '../../shared/src/geometry/random.ts';
import { clamp } from '../../shared/src/geometry/scalar.ts';
import { distance } from '../../shared/src/geometry/vector.ts';
import { alignment, speedAlong, speedOf, TICK_S, type Car } from '../../shared/src/physics/car.ts';
import { stepCars } from '../../shared/src/physics/step.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { createRace, type Entrant, type RaceOptions } from '../../shared/src/race/race.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import type { Corner } from '../../shared/src/track/corners.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import type { LinedTrack } from './bot-races.ts';
import { launch } from './cars.ts';
import { cruiser, neverLift, spoiler, turnTo, type CruiseStyle, type FlatOutStyle } from './cheeky-drivers.ts';
import { oval } from './tracks.ts';

/** Medium and hard in turn, and each pair on the next theme. */
export function demandingTrack(number: number): Track {
  const { name, surfaces } = BUILTIN_THEMES[Math.floor(number / 2) % BUILTIN_THEMES.length];
  const difficulty = number % 2 === 0 ? 'medium' : 'hard';
  return buildTrack(generateTrack({ seed: `fair-${number}`, theme: name, difficulty }, surfaces).track, surfaces);
}

export function driveAlone(track: Track, driver: Driver, laps: number, options?: RaceOptions): Entrant {
  return driveToFinish({ race: createRace(track, 1, laps, options), drivers: [driver] }).entrants[0];
}

const FLAT_OUT_STYLES = [
  ...[15, 30, 50, 80].map((aheadM) => ({ aheadM, aheadS: 0 })),
  ...[0.6, 1].map((aheadS) => ({ aheadM: 15, aheadS })),
].flatMap((reach) => [-14, 0, 5].map((insideM): FlatOutStyle => ({ ...reach, insideM, gain: 5, handbrakeRad: 3 })));

/** The quickest driver that never lifts: the best of a spread of styles, then hill-climbed for `steps` more. */
export function bestNeverLift(track: Track, laps: number, steps: number, options?: RaceOptions): Entrant {
  const random = randomStream(track.data.name, 'never lift');
  const tryOut = (style: FlatOutStyle) => ({ style, entrant: driveAlone(track, neverLift(style), laps, options) });
  const quicker = (a: ReturnType<typeof tryOut>, b: typeof a) =>
    (b.entrant.finishS ?? Infinity) < (a.entrant.finishS ?? Infinity) ? b : a;
  let best = FLAT_OUT_STYLES.map(tryOut).reduce(quicker);
  for (let step = 0; step < steps; step++) {
    const { aheadM, aheadS, gain, insideM, handbrakeRad } = best.style;
    const nudge = (size: number) => size * between(random, -1, 1) * random();
    const style = {
      aheadM: clamp(aheadM + nudge(15), 5, 80),
      aheadS: clamp(aheadS + nudge(0.4), 0, 1.5),
      gain: clamp(gain * 2 ** nudge(1), 0.5, 20),
      insideM: insideM + nudge(6),
      handbrakeRad: pick(random, [handbrakeRad, handbrakeRad, 3, between(random, 0.1, 1)]),
    };
    best = quicker(best, tryOut(style));
  }
  return best.entrant;
}

const STRAIGHT = oval(2400, 60);
const UNFENCED = { ...STRAIGHT, left: { ...STRAIGHT.left, barrierM: STRAIGHT.left.barrierM.map((m) => m + 100) } };

/** Flat out to a mark well down the straight, steering for the middle of the road after a moment. */
function timeDownStraight(car: Car, track: Track): number {
  let timeS = 0;
  for (; car.distanceM < 900 && timeS < 60; timeS += TICK_S) {
    if (timeS > 0.25) car.controls.steer = clamp(3 * turnTo(car, track, 10 + 0.7 * speedOf(car)), -1, 1);
    stepCars([car], track);
  }
  return timeS - (car.distanceM - 900) / speedOf(car);
}

/** What meeting a barrier costs, against a car that starts beside it on the same verge and misses it. */
export function barrierCostS(speedMs: number, degrees: number): number {
  const skewRad = (degrees * Math.PI) / 180;
  const offsetM = STRAIGHT.left.barrierM[100] - 1.05 - 1.2 * Math.sin(skewRad);
  const start = { atM: 100, offsetM, speedMs, throttle: 1 };
  const missedS = timeDownStraight(launch(UNFENCED, start), UNFENCED);
  return timeDownStraight(launch(STRAIGHT, { ...start, skewRad }), STRAIGHT) - missedS;
}

/** A lap with a cut across one corner, and how much longer it takes than the same driver's down the middle. */
export function cutRun(track: Track, corner: Corner, style: CruiseStyle) {
  const entrant = driveAlone(track, cruiser(style, corner), 1);
  return { entrant, lostS: entrant.finishS! - driveAlone(track, cruiser(style), 1).finishS! };
}

/** A minute among eleven bots. Counts the ticks of contact from when the spoiler stops going the way of the race. */
export function spoilerRun({ track, line }: LinedTrack, seed: string, way: Parameters<typeof spoiler>[2]) {
  const { race, drivers: bots } = createBotRace(track, line, botRoster(seed, MAX_CARS, 'mixed'), 3, seed);
  const drivers = bots.with(0, spoiler(bots[0], between(randomStream(seed, 'spoiler'), 4, 12), way));
  const [car, ...others] = race.cars;
  const met = new Set<Car>();
  let [hits, hasTurned] = [0, false];
  while (race.timeS < 60) {
    driveTick({ race, drivers });
    hasTurned ||= alignment(car, track) < 0 || speedAlong(car, track) < -1.5;
    if (!hasTurned) continue;
    const near = others.filter((other) => distance(car, other) < 1.2 * DEFAULT_CAR.lengthM);
    for (const other of near) met.add(other);
    if (car.impactMs > 0 && near.some((other) => other.impactMs > 0)) hits++;
  }
  return { hits, met: met.size };
}
