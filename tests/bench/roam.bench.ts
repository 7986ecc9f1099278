// Twelve cars blundering about a town, against the race's step for the same number; and the cost of opening a room.
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { createCar, TICK_RATE, type Car } from '../../shared/src/physics/car.ts';
import { stepCars } from '../../shared/src/physics/step.ts';
import { buildGrounds } from '../../shared/src/roam/grounds.ts';
import { makeRoamPlan } from '../../shared/src/roam/make-plan.ts';
import { placeCar } from '../../shared/src/roam/placing.ts';
import { stepRoam } from '../../shared/src/roam/step.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { generateWorld } from '../../shared/src/world/generate-world.ts';
import type { Theme } from '../../shared/src/world/theme.ts';
import city from '../../shared/src/world/themes/city.json' with { type: 'json' };
import { cpuMs, percentile, report } from './report.ts';

const ROUNDS = 5;
const TICKS = 30 * TICK_RATE;

const track = buildTrack(generateTrack({ seed: 'tick' }).track);
const makeWorld = () => generateWorld(track, city as unknown as Theme, 'roam');
const world = makeWorld();
const plan = makeRoamPlan(track, world);
const grounds = buildGrounds(track, plan);
const medianMs = (work: () => void) =>
  percentile(
    Array.from({ length: ROUNDS }, () => cpuMs(work)),
    0.5,
  );

function microsecondsEach(place: (car: Car, slot: number) => void, step: (cars: Car[]) => void): number {
  const spentMs = medianMs(() => {
    const cars = plan.starts.map((_, slot) => createCar(track, 10 * slot));
    cars.forEach(place);
    for (let tick = 0; tick < TICKS; tick++) {
      cars.forEach((car, slot) => Object.assign(car.controls, { throttle: 1, steer: Math.sin(tick / 50 + slot) }));
      step(cars);
    }
  });
  return (1000 * spentMs) / TICKS;
}

const roamUs = microsecondsEach(
  (car, slot) => placeCar(car, grounds, plan.starts[slot]),
  (cars) => stepRoam(cars, grounds),
);
const raceUs = microsecondsEach(
  () => {},
  (cars) => stepCars(cars, track),
);
report('12 cars scraping round the paddock of a town', roamUs, 'µs/tick');
report('  as a multiple of 12 cars weaving on the circuit in a race', roamUs / raceUs, '×');
const planMs = medianMs(() => makeRoamPlan(track, world));
report('the plan of a default town, in a worker', planMs, 'ms');
report('  as a multiple of generating its world', planMs / medianMs(makeWorld), '×');
report(
  'building it for driving, on the room’s thread',
  medianMs(() => buildGrounds(track, plan)),
  'ms',
);
