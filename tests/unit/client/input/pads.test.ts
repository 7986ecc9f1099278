import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { connectedGamepads, gamepadControls } from '../../../../client/src/input/gamepad.ts';
import { isComplete, PAD_ACTIONS, type PadAction, type PadInput } from '../../../../client/src/input/pads/binding.ts';
import { Capture } from '../../../../client/src/input/pads/capture.ts';
import { connectedDevices } from '../../../../client/src/input/pads/devices.ts';
import { clashOf, guessSteering } from '../../../../client/src/input/pads/draft.ts';
import { savePads } from '../../../../client/src/input/pads/saved-pads.ts';
import { readPads } from '../../../../client/src/input/pads/stored-pads.ts';
import { deviceName } from '../../../../client/src/screens/features/pads/pad-names.ts';
import { neutralControls } from '../../../../shared/src/physics/controls.ts';

const HAT_REST = 9 / 7;

let plugged: object[] = [];
Object.defineProperty(globalThis, 'navigator', { value: { getGamepads: () => [null, ...plugged] } });

function device(id: string, index: number, axes: number[], down: number[] = [], mapping = '') {
  const buttons = Array.from({ length: 12 }, (_, i) => ({ pressed: down.includes(i), value: +down.includes(i) }));
  return { id, index, axes, buttons, mapping };
}

const axis = (index: number, rest: number, full: number, id = 'pad'): PadInput => ({
  device: id,
  kind: 'axis',
  index,
  rest,
  full,
});
const button = (index: number, id = 'pad'): PadInput => ({ device: id, kind: 'button', index });
const hat = (position: number): PadInput => ({ device: 'pad', kind: 'hat', index: 0, position });

beforeEach(() => {
  plugged = [];
  connectedDevices();
  savePads({ bindings: [] });
});

describe('finding the control that is moved', () => {
  const hold = (value: number, ms = 1200): number[] => Array(ms / 10).fill(value);
  const ramp = (from: number, to: number): number[] =>
    Array.from({ length: 16 }, (_, i) => from + ((to - from) * i) / 15);
  const stroke = (rest: number, full: number) => [
    ...ramp(rest, full),
    ...hold(full),
    ...ramp(full, rest),
    ...hold(rest),
  ];
  const noisy = (values: number[]) => values.map((value, i) => value + 0.03 * Math.sin(i * 2.4));

  /** Each frame lasts 10 ms. */
  function play(action: PadAction, frames: object[][]): PadInput | undefined {
    const capture = new Capture(action);
    for (const [i, frame] of frames.entries()) {
      plugged = frame;
      const input = capture.update(connectedDevices(), i * 10);
      if (input) return input;
    }
    return undefined;
  }
  const onAxis = (values: number[]) => values.map((value) => [device('pad', 0, [value])]);

  test.each<[string, PadAction, number[], PadInput | undefined]>([
    ['a trigger that rests at -1', 'throttle', stroke(-1, 1), axis(0, -1, 1)],
    ['an inverted pedal', 'brake', stroke(1, -1), axis(0, 1, -1)],
    ['a pedal that reports 0 until it moves', 'throttle', [...hold(0), ...stroke(1, -1)], axis(0, 1, -1)],
    ['the same, stamped on', 'throttle', [0, ...stroke(-1, 1).slice(7)], axis(0, -1, 1)],
    ['the same, as a switch', 'throttle', [0, ...hold(1), ...hold(-1)], axis(0, -1, 1)],
    ['half of a combined axis', 'brake', stroke(0, 1), axis(0, 0, 1)],
    ['a pedal that pauses on its way back', 'brake', [...ramp(-1, 1), ...hold(0.3), ...hold(-1)], axis(0, -1, 1)],
    ['a quarter turn of a wheel', 'left', stroke(0.01, -0.2), axis(0, 0, -0.2)],
    ['a wheel that starts off centre', 'left', [...ramp(0.6, 0), ...hold(0), ...stroke(0, -0.3)], axis(0, 0, -0.3)],
    ['a d-pad on two axes', 'menuUp', [0, ...hold(-1), ...hold(0)], axis(0, 0, -1)],
    ['a hat', 'left', [HAT_REST, ...hold(5 / 7), 1, ...hold(HAT_REST)], hat(6)],
    ['a hat that reports 0 until it moves', 'menuDown', [0, ...hold(1 / 7), ...hold(23 / 7)], hat(4)],
    ['not an axis that only starts to report', 'throttle', [0, ...hold(-1, 5000)], undefined],
    ['not a hat that only starts to report', 'left', [0, ...hold(HAT_REST)], undefined],
    ['not a pedal that is let go', 'throttle', [...ramp(1, -1), ...hold(-1)], undefined],
    ['not a pedal, for steering', 'left', stroke(-1, 1), undefined],
    ['not noise', 'left', noisy(hold(0, 5000)), undefined],
  ])('%s', (_, action, values, expected) => {
    expect(play(action, onAxis(values))).toEqual(expected);
  });

  test('a noisy pedal', () => {
    const expected = { rest: expect.closeTo(0.9, 1), full: expect.closeTo(-0.9, 1) };
    expect(play('brake', onAxis(noisy(stroke(0.9, -0.9))))).toMatchObject(expected);
  });

  test('a trigger that also presses a button is its axis', () => {
    const frames = stroke(-1, 1).map((value) => [device('pad', 0, [value], value > 0 ? [6] : [])]);
    expect(play('throttle', frames)).toEqual(axis(0, -1, 1));
  });

  test('a stick that strays is its main axis', () => {
    const frames = stroke(0, -1).map((value, i) => [device('pad', 0, [i > 5 && i < 20 ? 0.3 : 0, value])]);
    expect(play('left', frames)).toEqual(axis(1, 0, -1));
  });

  test('a button counts, but not one that was down already or is stuck', () => {
    const frames = [[0, 1], [0], [0, 5], [0]].flatMap((down) => hold(0).map(() => [device('pad', 0, [], down)]));
    expect(play('handbrake', frames)).toEqual(button(5));
  });

  test('a device that is unplugged in mid-press binds nothing until it is pressed again', () => {
    const unplugged = [...onAxis(ramp(-1, 1)), [], ...onAxis(hold(0))];
    expect(play('throttle', unplugged)).toBeUndefined();
    expect(play('throttle', [...unplugged, ...onAxis(stroke(-1, 1))])).toEqual(axis(0, -1, 1));
  });
});

describe('a bound controller', () => {
  const rig = {
    left: axis(0, 0, -0.5, 'wheel'),
    right: axis(0, 0, 0.5, 'wheel'),
    throttle: axis(0, 1, -1, 'pedals'),
    brake: axis(1, -1, 1, 'pedals'),
    menu: button(3, 'wheel'),
  };
  function drive(...devices: object[]) {
    plugged = devices;
    return connectedGamepads().map(gamepadControls);
  }
  beforeEach(() => void savePads({ bindings: [{ steering: 'wheel', inputs: rig }] }));

  test('a wheel and pedals are one pad, in the standard mapping', () => {
    const controls = drive(device('pedals', 0, [-1, -1]), device('wheel', 1, [-0.5], [3]), device('mouse', 2, [1]));
    expect(controls).toEqual([{ ...neutralControls(), steer: 1, throttle: 1 }]);
    const [{ index, buttons }] = connectedGamepads();
    expect([index, buttons.flatMap(({ pressed }, place) => (pressed ? place : []))]).toEqual([1, [0, 7, 9]]);
  });

  test('a pedal at 0 is at rest until it has moved, and half way down after', () => {
    const throttleAt = (value: number) => drive(device('wheel', 0, [0]), device('pedals', 1, [value, 0]))[0].throttle;
    expect([0, 1, 0].map(throttleAt)).toEqual([0, 0, expect.closeTo(0.5, 1)]);
    expect(drive(device('wheel', 0, [0]))).toEqual([neutralControls()]);
    expect(throttleAt(0)).toBe(0);
  });

  test('a wheel steers at an angle that a stick ignores', () => {
    expect(drive(device('wheel', 0, [0.05]))[0].steer).toBeCloseTo(-0.085);
    savePads({ bindings: [{ steering: 'stick', inputs: rig }] });
    expect(drive(device('wheel', 0, [0.05]))[0].steer).toBe(0);
  });

  test('identical sets drive apart, beside a standard pad', () => {
    const wheels = [device('wheel', 0, [0]), device('wheel', 1, [0])];
    const pedals = [device('pedals', 2, [1, -1]), device('pedals', 3, [-1, -1])];
    const controls = drive(...wheels, ...pedals, device('xbox', 4, [0], [7], 'standard'));
    expect(controls.map(({ throttle }) => throttle)).toEqual([0, 1, 1]);
  });

  test('a hat steers on its diagonals too', () => {
    const inputs = { left: hat(6), right: hat(2), throttle: button(0), brake: button(1) };
    savePads({ bindings: [{ steering: 'stick', inputs }] });
    const steerAt = (value: number) => drive(device('pad', 0, [value]))[0].steer;
    expect([0, 5 / 7, 1, -1, -5 / 7, HAT_REST].map(steerAt)).toEqual([0, 1, 1, 0, -1, 0]);
  });

  test('menus may share a control with driving, but the race menu with nothing', () => {
    expect(clashOf(rig, 'handbrake', rig.brake)).toBe('brake');
    expect(clashOf(rig, 'back', rig.brake)).toBeUndefined();
    expect(clashOf(rig, 'back', rig.menu)).toBe('menu');
    expect(clashOf(rig, 'right', rig.right)).toBeUndefined();
  });

  test('is guessed to be a wheel or a stick', () => {
    expect([rig, { left: axis(0, 0, -1) }].map(guessSteering)).toEqual(['wheel', 'stick']);
  });
});

test('a device is named without its numbers', () => {
  const ids = ['46d-c24f-G29', 'G29 (Vendor: 046d Product: c24f)', '\u202e '];
  expect(ids.map(deviceName)).toEqual(['G29', 'G29', 'Controller']);
});

describe('stored pads', () => {
  const fixture = readFileSync(new URL('../../../fixtures/browser/version-2.json', import.meta.url), 'utf8');
  const stored: string = JSON.parse(fixture)['hairpin.pads'];

  test('version 2 reads whole', () => {
    expect(readPads(stored)).toEqual(JSON.parse(stored));
  });

  test('a damaged optional control is unbound, and a damaged required one drops the binding', () => {
    expect(readPads(stored.replace('"hat"', '"cap"')).bindings[0].inputs).not.toHaveProperty('menuUp');
    expect(readPads(stored.replace('"full":-0.4', '"full":0')).bindings).toEqual([]);
  });

  test('whatever is stored gives controls in range, and reads the same once saved', async () => {
    const values = [...stored.matchAll(/(?<=:)("[^"]*"|[-\d.]+|\{[^{}]*\})/g)];
    const damaged = fc
      .tuple(fc.constantFrom(...values), fc.oneof(fc.json(), fc.constantFrom('0', '1', '-1', '0.5', '1e999')))
      .map(([{ index, 0: old }, json]) => stored.slice(0, index) + json + stored.slice(index + old.length));
    const axes = fc.array(fc.double({ min: -4, max: 4, noNaN: true }), { maxLength: 10 });
    const property = fc.property(fc.oneof(fc.string(), fc.json(), damaged, damaged), axes, (text, values) => {
      const pads = readPads(text);
      expect(readPads(JSON.stringify(pads))).toEqual(pads);
      expect(pads.bindings.every(({ inputs }) => isComplete(inputs))).toBe(true);
      savePads(pads);
      const ids = pads.bindings.flatMap(({ inputs }) => PAD_ACTIONS.flatMap((action) => inputs[action]?.device ?? []));
      plugged = [...new Set(ids)].map((id, index) => device(id, index, values));
      for (const { steer, throttle, brake } of connectedGamepads().map(gamepadControls))
        expect([Math.abs(steer), throttle, brake].every((value) => value >= 0 && value <= 1)).toBe(true);
    });
    await fc.assert(property, { seed: 14, numRuns: 1000 });
  });
});
