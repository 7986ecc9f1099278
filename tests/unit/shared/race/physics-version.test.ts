import { createHash } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { BUILTIN_CARS } from '../../../../shared/src/cars/builtin-cars.ts';
import { PHYSICS_VERSION } from '../../../../shared/src/race/physics-version.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { launch, simulate, type Launch } from '../../../support/cars.ts';
import { oval } from '../../../support/tracks.ts';

/** When this test fails, raise PHYSICS_VERSION and add its line. Never edit a line that has been released. */
const FINGERPRINTS: Record<number, string> = { 1: '6bbc44dd86a87d1c', 2: '795466c1b1589f76' };

/** Short, and with no bot in them, so that only a real change to the cars or the ground moves them a centimetre. */
const DRILLS: Launch[][] = [
  [{ atM: -140, throttle: 1 }],
  [{ atM: -140, speedMs: 55, throttle: 1 }],
  [{ atM: -100, speedMs: 40, brake: 1 }],
  [{ atM: -100, speedMs: 3, brake: 1, steer: 1 }],
  [{ atM: 150, speedMs: 24, steer: 0.6, throttle: 0.5 }],
  [{ atM: 150, speedMs: 25, steer: 1, handbrake: true }],
  [{ atM: 160, speedMs: 35, throttle: 1 }],
  [{ atM: 195, offsetM: 7, speedMs: 15, steer: 0.3, throttle: 0.4 }],
  [{ speedMs: 30, skewRad: 0.4, throttle: 1 }],
  [
    { atM: -140, speedMs: 45, throttle: 1 },
    { atM: -125, speedMs: 45, throttle: 1 },
  ],
  [
    { atM: -100, speedMs: 35 },
    { atM: -90, offsetM: 1, speedMs: 20 },
  ],
  [{ atM: -100, offsetM: 9, speedMs: 45, skewRad: 0.12, throttle: 1 }],
  [{ atM: -100, speedMs: 40, skewRad: 0.7, throttle: 1 }],
  [
    { atM: -140, speedMs: 48, throttle: 1 },
    { atM: -132, speedMs: 36, throttle: 1 },
  ],
];

test('the handling is that of its physics version', () => {
  const track = oval();
  const drills = BUILTIN_CARS.flatMap((model) => DRILLS.map((drill) => drill.map((start) => ({ ...start, model }))));
  const ends = drills.flatMap((drill) => {
    const cars = drill.map((start) => launch(track, start));
    simulate(cars, track, 3);
    return cars.flatMap(({ x, y, vx, vy }) => [x, y, vx, vy].map((value) => Math.round(100 * value)));
  });
  const grounds = ['road', 'kerb', 'runoff', 'terrain', 'barrier'] as const;
  const surfaces = BUILTIN_THEMES.map(({ name, surfaces }) =>
    [name, ...grounds.flatMap((ground) => [surfaces[ground].friction, surfaces[ground].rollingResistance])].join(),
  );
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([ends, surfaces.sort()]))
    .digest('hex');
  expect(fingerprint.slice(0, 16)).toBe(FINGERPRINTS[PHYSICS_VERSION]);
});
