import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { InputSender } from '../../../../client/src/net/input-sender.ts';
import { InputReader } from '../../../../shared/src/game/input-reader.ts';
import { neutralControls } from '../../../../shared/src/physics/controls.ts';

/** Offers each tick's controls, and gives what was sent, what the page predicts with and what the room drives with. */
function drive(changes) {
  const [sent, queue] = [[], []];
  const sender = new InputSender((input) => [sent, queue].forEach((list) => list.push(input)));
  const reader = new InputReader();
  const ticks = changes.map((change, i) => {
    const wanted = { ...neutralControls(), ...change };
    const { tick, ...predicted } = sender.offer(wanted, i + 1);
    reader.listen({ size: queue.length, peek: () => [...queue], next: () => queue.shift() }, tick);
    return { wanted, predicted, used: { ...reader.controls }, isSilent: reader.hasFallenSilent(tick) };
  });
  return { sent, ticks };
}

test('held keys are sent ten times a second, which keeps the stand-in away', () => {
  const { sent, ticks } = drive(Array.from({ length: 180 }, () => ({ throttle: 1 })));
  expect(sent).toHaveLength(30);
  expect(ticks.some(({ isSilent }) => isSilent)).toBe(false);
});

test('a key is sent in the tick that it is pressed in, and in the tick that it is let go', () => {
  const { sent } = drive([{}, { steer: 1 }, {}, { handbrake: true }, { handbrake: true }]);
  expect(sent.map(({ tick }) => tick)).toEqual([1, 2, 3, 4]);
});

test('a stick that moves all the time is sent twenty times a second', () => {
  const { sent } = drive(Array.from({ length: 60 }, (_, i) => ({ steer: i / 60 })));
  expect(sent).toHaveLength(20);
});

test('an input is sent at once when the clock has been set back', () => {
  const sent = [];
  const sender = new InputSender(({ tick }) => sent.push(tick));
  for (const tick of [100, 101, 60, 61]) sender.offer(neutralControls(), tick);
  expect(sent).toEqual([100, 60]);
});

test('the room drives with just what the page predicts with, which is close to what the driver asks for', async () => {
  const share = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 0.3, noNaN: true }));
  const seldom = fc.nat(7).map((draw) => draw === 0);
  const change = fc.record({ steer: share, throttle: share, handbrake: seldom, reset: seldom, item: seldom });
  const runs = fc.array(fc.tuple(change, fc.integer({ min: 1, max: 8 })), { maxLength: 30 });
  await fc.assert(
    fc.property(runs, (held) => {
      for (const { wanted, predicted, used } of drive(held.flatMap(([one, count]) => Array(count).fill(one))).ticks) {
        expect(used).toEqual(predicted);
        expect(used).toMatchObject({ handbrake: wanted.handbrake, reset: wanted.reset, item: wanted.item });
        expect(Math.abs(used.steer - wanted.steer)).toBeLessThan(0.16);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
