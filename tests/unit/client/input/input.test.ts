import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  commandFor,
  DEFAULT_BINDINGS,
  isBindable,
  readBindings,
  rebind,
  writeBindings,
} from '../../../../client/src/input/bindings.ts';
import { COMMANDS, Presses } from '../../../../client/src/input/commands.ts';
import { gamepadControls } from '../../../../client/src/input/gamepad.ts';
import { bindings, saveBindings } from '../../../../client/src/input/saved-bindings.ts';
import { neutralControls } from '../../../../shared/src/physics/controls.ts';

describe('presses', () => {
  test('a tap between two reads counts once', () => {
    const presses = new Presses<string>();
    presses.press('a', 'left');
    presses.release('a');
    expect([presses.read().steer, presses.read().steer]).toEqual([1, 0]);
  });

  test('a command lasts until the last of its holders lets go', () => {
    const presses = new Presses<string>();
    presses.press('a', 'throttle');
    presses.press('b', 'throttle');
    presses.read();
    presses.release('a');
    expect(presses.read().throttle).toBe(1);
    // A key's auto-repeat is not a new tap.
    presses.press('b', 'throttle');
    presses.release('b');
    expect(presses.read()).toEqual(neutralControls());
  });
});

describe('key bindings', () => {
  test('a key in use swaps with the one that it replaces', () => {
    const changed = rebind(DEFAULT_BINDINGS, 'handbrake', 0, 'KeyW');
    expect([commandFor(changed, 'KeyW'), commandFor(changed, 'Space')]).toEqual(['handbrake', 'throttle']);
  });

  test('any series of changes can be saved and read back', async () => {
    const code = fc.constantFrom('KeyW', 'KeyJ', 'Space', 'ShiftLeft', 'Numpad8', 'ArrowUp', null);
    await fc.assert(
      fc.property(fc.array(fc.tuple(fc.constantFrom(...COMMANDS), fc.nat(1), code)), (changes) => {
        const changed = changes.reduce((keys, change) => rebind(keys, ...change), DEFAULT_BINDINGS);
        expect(readBindings(writeBindings(changed))).toEqual(changed);
      }),
    );
  });

  test.each([
    null,
    '{',
    'null',
    '{"version":1}',
    JSON.stringify({ version: 2, keys: rebind(DEFAULT_BINDINGS, 'left', 0, 'KeyJ') }),
    writeBindings({ ...DEFAULT_BINDINGS, left: ['KeyW', null] }),
    writeBindings({ ...DEFAULT_BINDINGS, left: ['Escape', null] }),
    writeBindings({ ...DEFAULT_BINDINGS, left: [] }),
  ])('a broken record gives the defaults: %s', (text) => {
    expect(readBindings(text)).toBe(DEFAULT_BINDINGS);
  });

  test("the race screen's and the browser's keys are refused", () => {
    const reserved = ['Escape', 'KeyC', 'KeyM', 'KeyG', 'Tab', 'ControlLeft', 'F5', ''];
    expect(reserved.filter(isBindable)).toEqual([]);
  });

  test('with no storage, a change still applies and says that it will not last', () => {
    const changed = rebind(bindings.value, 'left', 0, 'KeyJ');
    expect(saveBindings(changed)).toBe(false);
    expect(bindings.value).toBe(changed);
  });
});

describe('a gamepad', () => {
  function pad(stick: number, values: Record<number, number> = {}) {
    const buttons = Array.from({ length: 17 }, (_, i) => ({ value: values[i] ?? 0, pressed: false, touched: false }));
    return gamepadControls({ axes: [stick, 0], buttons });
  }

  test('does nothing inside its dead zones', () => {
    expect(pad(0.12, { 6: 0.03, 7: 0.03 })).toEqual(neutralControls());
    expect(gamepadControls({ axes: [], buttons: [] })).toEqual(neutralControls());
  });

  test('steers smoothly from full left to full right', () => {
    const steers = Array.from({ length: 201 }, (_, i) => pad(i / 100 - 1).steer);
    const steps = steers.slice(1).map((steer, i) => steers[i] - steer);
    expect([steers[0], steers[200]]).toEqual([1, -1]);
    expect(steps.filter((step) => step < 0 || step > 0.025)).toEqual([]);
  });

  test('has analogue pedals, and buttons for the rest', () => {
    const { throttle, brake, ...rest } = pad(0, { 7: 0.5, 6: 1, 1: 1, 3: 1, 14: 1 });
    expect(throttle).toBeCloseTo(0.5, 1);
    expect({ brake, ...rest }).toEqual({ brake: 1, steer: 1, handbrake: true, reset: true, item: false });
  });
});

test('keys stored before there were items keep their jobs, and the item gets those that are left', () => {
  const keys = { ...DEFAULT_BINDINGS, handbrake: ['KeyE', null], item: undefined };
  expect(readBindings(JSON.stringify({ version: 1, keys }))).toEqual({ ...keys, item: [null, 'Enter'] });
});
