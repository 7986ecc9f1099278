import { describe, expect, test } from '@jest/globals';
import { assist } from '../../../../shared/src/assists/assists.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { createCar } from '../../../../shared/src/physics/car.ts';
import { neutralControls, type Controls } from '../../../../shared/src/physics/controls.ts';
import { driveAssisted, expert, NO_ASSISTS, smallChild } from '../../../support/assisted.ts';
import { withLine, generatedTrack } from '../../../support/bot-races.ts';
import { oval } from '../../../support/tracks.ts';

const BOTH = { braking: true, steering: true };
const ALL = { ...BOTH, throttle: true };

// Every difficulty, on themes from dry asphalt to snow.
describe.each([0, 4, 8, 10, 14, 16, 20, 23])('on generated track %d', (number) => {
  const lined = generatedTrack(number);
  const child = (assists = {}) => driveAssisted(lined, smallChild(String(number)), assists);

  test('an expert is clearly slower through either help', () => {
    const { lapS } = driveAssisted(lined, expert(lined));
    expect(driveAssisted(lined, expert(lined), { braking: true }).lapS).toBeGreaterThan(1.05 * lapS);
    expect(driveAssisted(lined, expert(lined), { steering: true }).lapS).toBeGreaterThan(1.05 * lapS);
  });

  test('a small child crashes less with either, and with both gets round on the road and sooner', () => {
    const [alone, helped] = [child(), child(BOTH)];
    expect(child({ braking: true }).hardHits).toBeLessThan(alone.hardHits);
    expect(child({ steering: true }).hardHits).toBeLessThan(alone.hardHits);
    expect(helped.lapS).toBeLessThan(0.9 * alone.lapS);
    expect(helped.offTrackS).toBeLessThan(0.2 * alone.offTrackS);
    expect(helped.hardHits).toBeLessThanOrEqual(1);
  });

  test('even rough steering beats leaving it all to the assists', () => {
    const handsOff: Driver = { drive: neutralControls };
    const { lapS } = driveAssisted(lined, handsOff, ALL);
    expect(lapS).toBeLessThan(Infinity);
    expect(child(ALL).lapS).toBeLessThan(lapS);
  });
});

describe('on an oval whose straight runs east', () => {
  const { track, line } = withLine(oval());
  function through(assists: object, pressed: Partial<Controls>, { speedMs = 25, heading = 0, atM = 0, offsetM = 0 }) {
    const motion = { heading, vx: speedMs * Math.cos(heading), vy: speedMs * Math.sin(heading) };
    const car = { ...createCar(track, atM, offsetM), ...motion };
    return assist({ ...NO_ASSISTS, ...assists }, { ...neutralControls(), ...pressed }, car, track, line);
  }

  test('with none on, the controls are the player’s', () => {
    const pressed = { steer: 1, throttle: 1 };
    expect(through({}, pressed, { speedMs: 55, atM: 140, offsetM: 6 })).toEqual({ ...neutralControls(), ...pressed });
  });

  test('braking help brakes for a corner, and leaves a straight alone', () => {
    const flatOut = { throttle: 1 };
    expect(through({ braking: true }, flatOut, { speedMs: 45, atM: 120 })).toMatchObject({ throttle: 0, brake: 1 });
    expect(through({ braking: true }, flatOut, { speedMs: 45 })).toMatchObject({ throttle: 1, brake: 0 });
  });

  test('steering help lets a player pull out and hold any lane, but not drive off the edge', () => {
    for (const steer of [-1, 1]) expect(through(BOTH, { steer }, {}).steer).toBe(steer);
    for (const offsetM of [-4, 0, 4]) expect(through(BOTH, {}, { offsetM }).steer).toBe(0);
    expect(through(BOTH, { steer: 1 }, { offsetM: 5.5 }).steer).toBeLessThan(0);
  });

  test.each([
    ['reversing', { brake: 1, steer: 1 }, { speedMs: -8, offsetM: 6 }],
    ['starting to reverse', { brake: 1, steer: -1 }, { speedMs: 0, offsetM: 9, heading: 1.4 }],
    ['turning round', { throttle: 1, steer: 1 }, { speedMs: 5, heading: 3 }],
    ['coming off the verge', { throttle: 1, steer: 1 }, { speedMs: 12, offsetM: 10 }],
    ['across the road', { throttle: 1, steer: 1 }, { speedMs: 9, heading: 1.2, offsetM: 5 }],
  ])('a player who is %s is left alone', (_, pressed, car) => {
    expect(through(ALL, pressed, car)).toEqual({ ...neutralControls(), ...pressed });
  });

  test('the automatic throttle yields to the brake, and does not speed off the wrong way', () => {
    expect(through({ throttle: true }, {}, {}).throttle).toBe(1);
    expect(through({ throttle: true }, { brake: 1 }, {}).throttle).toBe(0);
    expect(through({ throttle: true }, {}, { heading: Math.PI, speedMs: 10 }).throttle).toBe(0);
  });
});
