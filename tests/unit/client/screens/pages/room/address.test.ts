import { expect, test } from '@jest/globals';
import {
  addressOf,
  cupAddress,
  requestAt,
  restartAddress,
} from '../../../../../../client/src/screens/pages/room/address.ts';

const profile = { name: 'Ada', colour: '#e63932' };
const matched = { ...profile, skill: 'matched', style: 'varied', length: 'varied' };

test.each([
  ['/watch', { kind: 'showcase' }],
  ['/watch/abc/', { kind: 'join', roomId: 'abc', options: { ...profile, role: 'spectator' } }],
  ['/race/abc?from=chat', { kind: 'join', roomId: 'abc', options: { ...profile, role: 'driver' } }],
  ['/new?mode=quick', { kind: 'quick', options: matched }],
  ['/new', { kind: 'create', options: { ...matched, private: false } }],
  ['/new?mode=private&name=+Cup+', { kind: 'create', options: { ...matched, private: true, roomName: 'Cup' } }],
  [
    '/new?track=t1&mode=watch',
    { kind: 'create', options: { ...matched, trackId: 't1', role: 'spectator', private: true, start: 'now' } },
  ],
])('%s', (address, request) => {
  expect(requestAt(address, profile, 'club')).toEqual(request);
});

test('a mistyped grid is refused', () => {
  expect(() => requestAt('/new?grid=revers', profile, 'club')).toThrow(/grid must be one of/);
});

test('a reload brings a spectator back as one', () => {
  const address = addressOf({ id: 'abc', isShowcase: false, me: undefined });
  expect(requestAt(address, profile, 'club')).toMatchObject({ roomId: 'abc', options: { role: 'spectator' } });
});

test('a restart keeps the track, laps, field, grid, contact, car, weather and mode, and takes the chosen skill', () => {
  const settings = {
    laps: 5,
    bots: 0,
    skill: 'mixed',
    difficulty: 'easy',
    theme: '',
    grid: 'reverse',
    contact: false,
    car: 'rally',
    weather: 'changing',
    mode: 'endurance',
  } as const;
  expect(requestAt(restartAddress({ trackId: 't1', settings }), profile, 'club')).toMatchObject({
    options: {
      trackId: 't1',
      car: 'rally',
      weather: 'changing',
      mode: 'endurance',
      laps: 5,
      bots: 0,
      grid: 'reverse',
      contact: false,
      skill: 'club',
      role: 'driver',
      start: 'now',
    },
  });
});

test('a cup’s link opens a private room with the same cup', () => {
  const plan = {
    cup: 5,
    cupSeed: 'a&b c',
    car: 'kart',
    weather: 'wet',
    laps: 2,
    bots: 0,
    skill: 'pro',
    difficulty: 'hard',
    style: 'rally',
    bridge: 'never',
  } as const;
  const settings = { ...plan, theme: 'snow', grid: 'points', contact: false } as const;
  for (const rules of [{ mode: 'party' }, { cupMixed: true }]) {
    const address = cupAddress({ mode: 'race', cupMixed: false, chat: true, ...settings, ...rules });
    expect(requestAt(address, {}, 'novice')).toEqual({
      kind: 'create',
      options: { ...settings, ...rules, length: 'varied', private: true },
    });
  }
});
