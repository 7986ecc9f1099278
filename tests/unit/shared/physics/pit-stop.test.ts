import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { assist } from '../../../../shared/src/assists/assists.ts';
import { BUILTIN_CARS } from '../../../../shared/src/cars/builtin-cars.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { alignment, createCar, speedOf, TICK_S, type Car } from '../../../../shared/src/physics/car.ts';
import { copyControls, neutralControls } from '../../../../shared/src/physics/controls.ts';
import { pitLimit, STOP_TICKS } from '../../../../shared/src/physics/pit-stop.ts';
import { stepCars } from '../../../../shared/src/physics/step.ts';
import { readCar, writeCar } from '../../../../shared/src/protocol/car-sync.ts';
import { CarState } from '../../../../shared/src/protocol/state.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { roadMargin } from '../../../../shared/src/track/locate.ts';
import {
  boxAt,
  isBesidePitLane,
  pastEntry,
  PIT_BOXES,
  pitLaneOf,
  pitOffset,
} from '../../../../shared/src/track/pit-lane.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../../../shared/src/world/generate-world.ts';
import { generatedTrack, withLine } from '../../../support/bot-races.ts';
import { launch, simulate, type Launch } from '../../../support/cars.ts';
import { circleData, eightData, oval } from '../../../support/tracks.ts';

const generated = [0, 1, 2, 9].map((number) => generatedTrack(number).track);
const TRACKS = [...generated, oval(), buildTrack(eightData()), buildTrack(circleData(18, 8))];

/** A car with a box, so far past the entry line and out from the road's edge. */
function nearPits(track: Track, pastM: number, beyondM: number, start: Launch = {}, pitBox = 1) {
  const lane = pitLaneOf(track);
  const car = launch(track, { atM: lane.entryM + pastM, offsetM: pitOffset(lane, track, pastM, beyondM), ...start });
  return Object.assign(car, { pitBox });
}

test('there is a box for every car', () => expect(PIT_BOXES).toBe(MAX_CARS));

test('driving in is enough: whatever the driver does, the car stops in its box and is put back on the road', async () => {
  const entries = fc.record({
    track: fc.constantFrom(...TRACKS.keys()),
    model: fc.constantFrom(...BUILTIN_CARS),
    box: fc.integer({ min: 1, max: PIT_BOXES }),
    speedMs: fc.integer({ min: 3, max: 62 }),
    beyondM: fc.double({ min: 1.3, max: 5, noNaN: true }),
    steer: fc.integer({ min: -1, max: 1 }),
  });
  await fc.assert(
    fc.property(entries, ({ box, beyondM, ...entry }) => {
      const track = TRACKS[entry.track];
      const lane = pitLaneOf(track);
      const car = nearPits(track, 1, beyondM, { model: entry.model, speedMs: entry.speedMs }, box);
      stepCars([car], track);
      const stoppedAtM: number[] = [];
      for (let ticks = 0; car.pitStage; ticks++) {
        const was = { ...car };
        copyControls({ ...neutralControls(), steer: entry.steer, brake: 1 }, car.controls);
        stepCars([car], track);
        if (was.pitStage === 'stopped') stoppedAtM.push(pastEntry(lane, track, car.distanceM));
        const isTooFast = car.pitStage === 'leaving' && speedOf(car) > pitLimit(car.model) + 0.01;
        if (ticks > 1500 || isTooFast || !car.ghost || distance(was, car) > 1.2)
          throw new Error(`Wrong at tick ${ticks}`);
      }
      expect(stoppedAtM).toHaveLength(STOP_TICKS);
      expect(stoppedAtM[0]).toBeCloseTo(boxAt(lane, box), 1);
      expect(roadMargin(track, car)).toBeGreaterThan(0.5);
      expect(alignment(car, track)).toBeGreaterThan(0.9);
    }),
    { numRuns: 80 },
  );
});

test('a stop can be predicted from what the wire carries', () => {
  const [track] = generated;
  const car = nearPits(track, -5, 2.5, { speedMs: 45, throttle: 1 }, 7);
  const stages = new Set<string>();
  do {
    const [state, predicted] = [new CarState(), createCar(track)];
    writeCar(car, state);
    readCar(state, predicted, track);
    for (const each of [car, predicted]) simulate([each], track, 12 * TICK_S);
    expect(distance(car, predicted)).toBeLessThan(0.01);
    stages.add(car.pitStage);
  } while (car.pitStage);
  expect([...stages]).toEqual(['entering', 'stopped', 'leaving', '']);
});

describe('the lane takes no car that', () => {
  const track = oval();
  const isTaken = (car: Car) => {
    let taken = false;
    simulate([car], track, 1, () => (taken ||= car.pitStage !== ''));
    return taken;
  };
  test('has only two wheels off the road', () =>
    expect(isTaken(nearPits(track, -5, 0.2, { speedMs: 30 }))).toBe(false));
  test('has no box', () => expect(isTaken(nearPits(track, -5, 3, { speedMs: 30 }, 0))).toBe(false));
  test('comes the wrong way', () =>
    expect(isTaken(nearPits(track, 40, 3, { speedMs: 30, skewRad: Math.PI }))).toBe(false));

  test('joins past its mouth, and it is no wider road for that one', () => {
    const [stray, onRoad] = [3, -3].map((beyondM) => nearPits(track, 40, beyondM, { speedMs: 40, throttle: 1 }));
    expect([stray, onRoad].map(isTaken)).toEqual([false, false]);
    expect(speedOf(stray)).toBeLessThan(speedOf(onRoad) - 3);
  });
});

test('cars in the lane pass through each other', () => {
  const track = oval();
  const cars = [nearPits(track, 8, 2.6, { speedMs: 10 }, 12), nearPits(track, 1, 2.6, { speedMs: 50 }, 1)];
  simulate(cars, track, 4, () => expect(cars[0].impactMs).toBe(0));
  expect(cars.map((car) => pastEntry(pitLaneOf(track), track, car.distanceM) > 75)).toEqual([false, true]);
});

test.each([1, 0])('the steering help lets a car in only if its driver steers for the pits: %i', (wish) => {
  const { track, line } = withLine(oval(600));
  const car = nearPits(track, -90, -3, { speedMs: 35 });
  const keys = { ...neutralControls(), throttle: 1, steer: wish * pitLaneOf(track).side };
  simulate([car], track, 4, () =>
    copyControls(assist({ braking: true, steering: true, throttle: true }, keys, car, track, line), car.controls),
  );
  expect(car.pitStage !== '').toBe(wish === 1);
});

test('the paddock’s gate opens on to the lane', () => {
  for (const track of generated) {
    const { side, fromM, toM } = generateWorld(track, BUILTIN_THEMES[0], track.data.name).paddock.gate;
    expect(isBesidePitLane(track, { side, distanceM: (fromM + toM) / 2 })).toBe(true);
  }
});
