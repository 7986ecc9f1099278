import { expect, test } from '@jest/globals';
import { findPads, padController, readController } from '../../../../client/src/input/controller.ts';
import { HALF_BINDINGS, halfOf } from '../../../../client/src/input/key-halves.ts';

const pad = (index: number, id = 'Xbox') => ({ index, id });
const KEYS = { kind: 'keys', half: 'left' } as const;

test('a player keeps their own pad when one of the same model is unplugged', () => {
  const controllers = [padController(pad(0)), padController(pad(1)), KEYS, undefined];
  expect(findPads(controllers, [pad(1)], () => true)).toEqual([undefined, pad(1), undefined, undefined]);
});

test('a pad that comes back under another index returns to its player, and to only one', () => {
  const controllers = [pad(0, 'DualSense'), pad(1), pad(2)].map(padController);
  expect(findPads(controllers, [pad(0)], () => true)).toEqual([undefined, pad(0), undefined]);
});

test('a spare pad that was there all along does not take over by itself', () => {
  expect(findPads([padController(pad(0))], [pad(1)], () => false)).toEqual([undefined]);
});

test('only a whole controller is read back', () => {
  for (const good of [KEYS, padController(pad(2))]) expect(readController(good)).toEqual(good);
  for (const bad of [null, 7, {}, { kind: 'pad', index: '0', id: '' }, { kind: 'keys', half: 'top' }])
    expect(readController(bad)).toBeUndefined();
});

test('the halves of the keyboard share no key, and Space joins nobody', () => {
  const codes = Object.values(HALF_BINDINGS).flatMap((bindings) => Object.values(bindings).flat());
  expect(new Set(codes).size).toBe(codes.length);
  expect(['KeyA', 'ArrowDown', 'Space'].map(halfOf)).toEqual(['left', 'right', undefined]);
});
