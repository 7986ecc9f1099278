import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import type { CameraPose, Frame, Scene, ViewOptions } from '../../../../../client/src/frame/frame.ts';
import { splitLayout } from '../../../../../client/src/frame/split-layout.ts';
import { toScreen, type Viewport } from '../../../../../client/src/frame/viewport.ts';
import { Camera } from '../../../../../client/src/render/camera/camera.ts';
import { DEFAULT_CAR } from '../../../../../shared/src/cars/builtin-cars.ts';
import { distance, type Vector } from '../../../../../shared/src/geometry/vector.ts';
import { carLimits } from '../../../../../shared/src/physics/performance.ts';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { poseAt } from '../../../../../shared/src/track/locate.ts';
import { DEFAULT_SURFACES } from '../../../../../shared/src/track/surfaces.ts';
import { CHASE_VIEW, frameOf, movingCar, sceneOn } from '../../../../support/frames.ts';
import { eightData, oval, ovalData } from '../../../../support/tracks.ts';

const WIDE = { width: 1280, height: 720 };
const VIEWPORTS = [WIDE, { width: 3440, height: 1440 }, { width: 390, height: 844 }, { width: 844, height: 390 }];
const SLIPPERY = { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction: 0.7 } };
const scene = sceneOn(oval(500, 18));
const SCENES = [scene, sceneOn(buildTrack(eightData())), sceneOn(buildTrack(ovalData(500, 18), SLIPPERY))];

function isOnScreen(pose: CameraPose, viewport: Viewport, point: Vector) {
  const { x, y } = toScreen(pose, viewport, point);
  return x >= 0 && x <= viewport.width && y >= 0 && y <= viewport.height;
}

const idealSpeed = ({ track, line }: Scene, distanceM: number) =>
  line.speedMs[Math.floor((distanceM / track.lengthM) * line.count) % line.count];

/** Films a lap at the ideal speed. */
function* filmLap(scene: Scene, options: ViewOptions, viewport: Viewport, dtS: number, fromM = 0) {
  const camera = new Camera();
  for (let atM = fromM; atM < fromM + scene.track.lengthM; atM += idealSpeed(scene, atM) * dtS) {
    const speedMs = idealSpeed(scene, atM);
    const car = movingCar(scene.track, atM, speedMs);
    yield { atM, speedMs, car, pose: camera.update(scene, frameOf([car]), options, viewport, dtS) };
  }
}

/** Where the picture lacks the car, the next second of road, or a corner that it is time to brake for. */
function hiddenOnLap(scene: Scene, orientation: ViewOptions['orientation'], size: Viewport, rate: number, fromM = 0) {
  const { brakeMs2 } = carLimits(DEFAULT_CAR, scene.track.surfaces.road);
  const hidden = [];
  for (const { atM, speedMs, car, pose } of filmLap(scene, { ...CHASE_VIEW, orientation }, size, 1 / rate, fromM)) {
    if (!isOnScreen(pose, size, car)) hidden.push({ atM });
    for (let aheadM = 0; aheadM < 200; aheadM += 4) {
      const needsBrakes = speedMs ** 2 - idealSpeed(scene, atM + aheadM) ** 2 > 2 * brakeMs2 * aheadM;
      const mustShow = aheadM <= speedMs || needsBrakes;
      if (mustShow && !isOnScreen(pose, size, poseAt(scene.track, atM + aheadM))) hidden.push({ atM, aheadM });
    }
  }
  return hidden;
}

test.each([
  { width: 1024, height: 768 },
  { width: 844, height: 390 },
])('the followed car keeps clear of a timing tower at %j', (size) => {
  const leftmost = (coveredLeft: number) =>
    Math.min(
      ...Array.from(
        filmLap(scene, { ...CHASE_VIEW, coveredLeft }, size, 1 / 30),
        ({ pose, car }) => toScreen(pose, size, car).x,
      ),
    );
  expect(leftmost(0)).toBeLessThan(260);
  expect(leftmost(260)).toBeGreaterThan(300);
});

function paneOf(count: number, screen: Viewport): Viewport {
  const [{ width, height }] = splitLayout(count, screen).panes;
  return { width: width * screen.width, height: height * screen.height };
}

function film(camera: Camera, frame: Frame, options: Partial<ViewOptions>, seconds: number, rate = 60) {
  const view = { ...CHASE_VIEW, ...options };
  return Array.from({ length: Math.round(seconds * rate) }, () => camera.update(scene, frame, view, WIDE, 1 / rate));
}

const parked = (...distancesM: number[]) => frameOf(distancesM.map((atM) => movingCar(scene.track, atM, 0)));

describe('the chase camera', () => {
  test('behind menus, keeps the car in the middle fifth of the picture', () => {
    for (const { pose, car } of filmLap(scene, { ...CHASE_VIEW, isBackdrop: true }, WIDE, 1 / 30)) {
      const { x, y } = toScreen(pose, WIDE, car);
      expect(Math.max(Math.abs(x / WIDE.width - 0.5), Math.abs(y / WIDE.height - 0.5))).toBeLessThan(0.1);
    }
  });

  test('always shows the car, a braking point a second before it, and the corner that it is for', async () => {
    const orientations = fc.constantFrom('north-up' as const, 'car-up' as const);
    const lap = [fc.constantFrom(0, 1, 2), fc.constantFrom(...VIEWPORTS), orientations] as const;
    await fc.assert(
      fc.property(...lap, fc.constantFrom(8, 30), fc.nat(900), (index, viewport, orientation, rate, fromM) => {
        expect(hiddenOnLap(SCENES[index], orientation, viewport, rate, fromM)).toEqual([]);
      }),
      { numRuns: 24 },
    );
  });

  test.each([2, 3, 4])('shows as much in each of %d panes', (count) => {
    for (const screen of VIEWPORTS)
      for (const scene of SCENES)
        for (const orientation of ['north-up', 'car-up'] as const)
          expect(hiddenOnLap(scene, orientation, paneOf(count, screen), 30)).toEqual([]);
  });

  test.each([
    [2, 24],
    [3, 16],
    [4, 14],
  ])('in %d panes of a small screen, a car is never under %d pixels long', (count, leastPixels) => {
    const zooms = [...filmLap(scene, CHASE_VIEW, paneOf(count, WIDE), 1 / 30)].map(({ pose }) => pose.pixelsPerM);
    expect(Math.min(...zooms) * DEFAULT_CAR.lengthM).toBeGreaterThan(leastPixels);
  });

  test('zooms out with speed, but keeps the car a fair size', () => {
    const shots = [...filmLap(scene, CHASE_VIEW, WIDE, 1 / 30)].sort((a, b) => a.speedMs - b.speedMs);
    expect(shots[0].pose.pixelsPerM).toBeGreaterThan(1.5 * shots.at(-1)!.pose.pixelsPerM);
    expect(Math.min(...shots.map(({ pose }) => pose.pixelsPerM)) * DEFAULT_CAR.lengthM).toBeGreaterThan(30);
  });

  test('in car-up, the road ahead is up the screen', () => {
    const frame = frameOf([movingCar(scene.track, 500, 40)]);
    const pose = film(new Camera(), frame, { orientation: 'car-up' }, 1).at(-1)!;
    const [car, ahead] = [frame.cars[0], poseAt(scene.track, 530)].map((point) => toScreen(pose, WIDE, point));
    expect(ahead.x).toBeCloseTo(car.x, 0);
    expect(car.y).toBeGreaterThan(Math.max(ahead.y, WIDE.height / 2));
  });

  test('looks the way that a car is going when that is the wrong way', () => {
    const pose = film(new Camera(), frameOf([movingCar(scene.track, 100, -40)]), {}, 1).at(-1)!;
    expect(isOnScreen(pose, WIDE, poseAt(scene.track, 60))).toBe(true);
  });

  test('moves the same at any frame rate', () => {
    const [slow, fast] = [20, 240].map((rate) => {
      const camera = new Camera();
      film(camera, frameOf([movingCar(scene.track, 100, 50)]), {}, 1, rate);
      return film(camera, parked(100), { orientation: 'car-up' }, 0.5, rate).at(-1)!;
    });
    expect(distance(slow, fast) * fast.pixelsPerM).toBeLessThan(5);
    expect(slow.upHeading).toBeCloseTo(fast.upHeading, 5);
    expect(slow.pixelsPerM / fast.pixelsPerM).toBeCloseTo(1, 1);
  });

  test.each([
    ['another car', parked(100, 160), 1],
    ['a car that was reset', frameOf([movingCar(scene.track, 85, 0, 5)]), 0],
  ])('glides to %s', (_, frame, follow) => {
    const camera = new Camera();
    const poses = [...film(camera, parked(100, 160), {}, 0.1), ...film(camera, frame, { follow }, 1.5)];
    const stepsM = poses.slice(1).map((pose, i) => distance(pose, poses[i]));
    expect(Math.max(...stepsM)).toBeLessThan(2);
    expect(distance(poses.at(-1)!, frame.cars[follow])).toBeLessThan(10);
  });

  test('keeps its car on screen when frames are slow and the car moves in fits and starts', async () => {
    const frames = fc.array(fc.tuple(fc.constantFrom(0, 0.016, 0.1, 0.5, 1), fc.nat(90), fc.nat(60)), { minLength: 8 });
    await fc.assert(
      fc.property(fc.constantFrom(...VIEWPORTS), frames, (viewport, frames) => {
        const camera = new Camera();
        let atM = 0;
        for (const [dtS, movedM, speedMs] of frames) {
          const car = movingCar(scene.track, (atM += movedM), speedMs);
          expect(isOnScreen(camera.update(scene, frameOf([car]), CHASE_VIEW, viewport, dtS), viewport, car)).toBe(true);
        }
      }),
    );
  });

  test('cuts to another car when frames are too slow to show a glide', () => {
    const [camera, frame] = [new Camera(), parked(100, 190)];
    film(camera, frame, {}, 1, 3);
    expect(isOnScreen(film(camera, frame, { follow: 1 }, 1, 3)[0], WIDE, frame.cars[1])).toBe(true);
  });

  test.each([false, true])('a knock shakes it briefly unless motion is reduced (%s)', (reducedMotion) => {
    const [camera, frame] = [new Camera(), parked(100)];
    const [still] = film(camera, frame, { reducedMotion }, 0.1);
    frame.cars[0].impactMs = 40;
    const shaken = film(camera, frame, { reducedMotion }, 0.1);
    frame.cars[0].impactMs = 0;
    const widestPixels = Math.max(...shaken.map((pose) => distance(pose, still) * pose.pixelsPerM));
    expect(widestPixels > 2).toBe(!reducedMotion);
    expect(widestPixels).toBeLessThan(12);
    expect(distance(film(camera, frame, { reducedMotion }, 1).at(-1)!, still)).toBeLessThan(0.01);
  });

  test('survives a viewport of no size and a frame of no time', () => {
    const camera = new Camera();
    camera.update(scene, parked(100), CHASE_VIEW, { width: 0, height: 0 }, 0);
    const { x, y, pixelsPerM } = film(camera, parked(100), {}, 1).at(-1)!;
    expect([x, y].every(Number.isFinite)).toBe(true);
    expect(pixelsPerM).toBeGreaterThan(10);
  });
});

describe('the whole circuit', () => {
  test.each([
    ['on request', parked(100), 'track' as const],
    ['with no cars', parked(), 'auto' as const],
    ['when the followed car is not there', parked(100), 5],
  ])('is shown %s', (_, frame, follow) => {
    for (const viewport of VIEWPORTS) {
      const pose = new Camera().update(scene, frame, { ...CHASE_VIEW, follow }, viewport, 0.016);
      expect(pose.slot).toBeUndefined();
      expect(scene.track.x.every((x, i) => isOnScreen(pose, viewport, { x, y: scene.track.y[i] }))).toBe(true);
    }
  });
});

describe('the automatic camera', () => {
  const watch = (camera: Camera, frame: Frame, seconds: number) =>
    film(camera, frame, { follow: 'auto' }, seconds, 10).map(({ slot }) => slot);

  test('follows the chaser in the closest fight, even across the start line', () => {
    expect(watch(new Camera(), parked(300, 200, 3, -3), 1).at(-1)).toBe(3);
  });

  test('moves to a closer fight, but only after holding its shot', () => {
    const camera = new Camera();
    watch(camera, parked(300, 290, 200, 100), 1);
    const slots = watch(camera, parked(400, 290, 200, 195), 10);
    expect([slots[40], slots.at(-1)]).toEqual([1, 3]);
  });

  test('does not flit between two fights that are about as close', () => {
    const camera = new Camera();
    const frames = [parked(300, 288, 200, 194), parked(300, 292, 200, 188)];
    expect(new Set(Array.from({ length: 20 }, (_, i) => watch(camera, frames[i % 2], 2)).flat()).size).toBe(1);
  });

  test('leaves cars that have finished', () => {
    const frame = parked(300, 296, 200, 100);
    frame.cars[0].ghost = frame.cars[1].ghost = true;
    expect(watch(new Camera(), frame, 1).at(-1)).toBe(3);
  });
});
