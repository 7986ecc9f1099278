import { expect, test } from '@jest/globals';
import type { EntrantView } from '../../../../../../client/src/net/room-view.ts';
import { Commentary } from '../../../../../../client/src/screens/features/race/commentary.ts';

const NAMES = ['Ada', 'Ben', 'Cy', 'Di', 'Ed', 'Flo'];

/** The field in this order, such as `BACDEF`. */
function field(order: string, more: Record<string, Partial<EntrantView>> = {}) {
  return NAMES.map(
    (name, slot) => ({ slot, name, position: order.indexOf(name[0]) + 1, lapTimesS: [], ...more[name] }) as EntrantView,
  );
}

/** Each field holds for half a second. */
function callsFor(fields: EntrantView[][], followedSlot?: number, fromS = 20) {
  const commentary = new Commentary();
  return fields.flatMap((entrants, i) => commentary.follow(entrants, fromS + i / 2, followedSlot));
}
const lasting = (order: string) => [field('ABCDEF'), ...Array(4).fill(field(order))];

test('a pass is called once it has lasted, at the front or by the followed car', () => {
  expect(callsFor(lasting('BACDEF'))).toEqual(['Ben takes the lead from Ada']);
  expect(callsFor(lasting('ACBDEF'))).toEqual(['Cy passes Ben for 2nd']);
  expect([callsFor(lasting('ABCDFE')), callsFor(lasting('ABCDFE'), 4)]).toEqual([[], ['Flo passes Ed for 5th']]);
});

test('the start, and two cars side by side, are not', () => {
  expect(callsFor(lasting('BACDEF'), undefined, 2)).toEqual([]);
  expect(callsFor(Array.from({ length: 9 }, (_, i) => field(i % 2 ? 'BACDEF' : 'ABCDEF')))).toEqual([]);
});

test('stops and fastest laps are called once each', () => {
  const after = field('ABCDEF', { Ada: { lapTimesS: [50, 47.5] }, Cy: { stints: ['soft', 'wet'] } });
  const before = field('ABCDEF', { Ada: { lapTimesS: [50] }, Cy: { stints: ['soft'] } });
  expect(callsFor([field('ABCDEF'), before, after, after])).toEqual([
    'Cy stops for wet tyres',
    'Fastest lap: Ada, 0:47.500',
  ]);
});

test('winding a replay on or back calls nothing', () => {
  const commentary = new Commentary();
  const steps = [
    ['ABCDEF', 20],
    ['FEDCBA', 90],
    ['FEDCBA', 92],
    ['ABCDEF', 20],
    ['ABCDEF', 22],
  ] as const;
  expect(steps.flatMap(([order, timeS]) => commentary.follow(field(order), timeS, undefined))).toEqual([]);
});
