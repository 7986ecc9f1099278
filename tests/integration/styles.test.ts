import { rmSync } from 'node:fs';
import { Client, type Room } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { buildTrack } from '../../server/src/index.ts';
import { passingPlaces } from '../../shared/src/bots/passing-places.ts';
import { buildLine } from '../../shared/src/bots/racing-line.ts';
import { dayOf } from '../../shared/src/catalog/daily.ts';
import { STARTER_TRACKS } from '../../shared/src/catalog/starter-gallery.ts';
import type { TrackBundle } from '../../shared/src/protocol/track-bundle.ts';
import { VARIED_TRACKS } from '../../shared/src/protocol/track-settings.ts';
import { DEFAULT_STYLE, STYLE_NAMES } from '../../shared/src/styles/builtin-styles.ts';
import { hairpin } from '../support/cli.ts';
import { until } from '../support/clients.ts';
import { startTestServer, temporaryFolder, type TestServer } from '../support/server.ts';

const dataDir = temporaryFolder();
let server: TestServer;

beforeAll(async () => void (server = await startTestServer({ dataDir, starterTracks: true })));
afterAll(async () => {
  await server.close();
  rmSync(dataDir, { recursive: true });
});

const ask = async (path: string, body?: object) => {
  const response = await fetch(`${server.url}/api/${path}`, body && { method: 'POST', body: JSON.stringify(body) });
  return response.json();
};

/** The room's track, once its state has caught up. */
async function bundleOf(room: Room) {
  const bundle = (await room.request('circuit')) as TrackBundle;
  await until(() => room.state?.trackId === bundle.id);
  return { ...bundle, built: buildTrack(bundle.track), style: bundle.track.style ?? DEFAULT_STYLE };
}

test('a new server’s gallery has its dozen, and what the owner removes stays gone', async () => {
  const { items } = await ask('tracks');
  expect(items.map(({ name }) => name).sort()).toEqual(STARTER_TRACKS.map(({ name }) => name).sort());
  expect(new Set(items.map(({ style }) => style))).toEqual(new Set(STYLE_NAMES));
  await server.close();
  expect((await hairpin('remove', 'track', items[0].id, '--data', dataDir)).code).toBe(0);
  server = await startTestServer({ dataDir, starterTracks: true });
  expect((await ask('tracks')).total).toBe(11);
});

test('a varied room never has a style twice running, and brings a car and laps to suit', async () => {
  const room = await new Client(server.url).create('race', { ...VARIED_TRACKS, lastStyle: 'kart' });
  const styles: string[] = [];
  for (let i = 0; i < 5; i++) {
    const { built, car, line, style } = await bundleOf(room);
    expect([styles.at(-1), 'kart']).not.toContain(style);
    expect([car.name, room.state.settings.car]).toEqual([built.style.car, built.style.car]);
    expect(passingPlaces(built).length).toBeGreaterThanOrEqual(2);
    const { lapTimeS } = buildLine(built, line, car);
    expect(Math.abs(1.22 * lapTimeS * room.state.settings.laps - 150)).toBeLessThanOrEqual(0.61 * lapTimeS);
    styles.push(style);
    await room.request('track', {});
  }
  await room.leave();
});

test('the host’s car and laps outlast new tracks, until they are left to the track again', async () => {
  const room = await new Client(server.url).create('race', { style: 'kart', length: 'short', bridge: true });
  const first = await bundleOf(room);
  expect([first.style, first.built.bridges.length, Math.round(first.built.lengthM)]).toEqual(['kart', 1, 600]);

  await room.request('settings', { car: 'rally', laps: 7 });
  await room.request('settings', { style: 'radial' });
  expect(await bundleOf(room)).toMatchObject({ track: { spline: 'uniform' }, car: { name: 'rally' } });
  expect(room.state.settings.toJSON()).toMatchObject({ laps: 7, autoLaps: false, autoCar: false });

  await room.request('settings', { autoCar: true, autoLaps: true });
  await until(() => room.state.settings.car === 'formula' && room.state.settings.laps < 7);
  await expect(room.request('settings', { style: 'drag' })).rejects.toMatchObject({
    reason: { message: expect.stringContaining('speedway') },
  });
  await room.leave();
});

test('a flipped track is one of its own, in a room and through the API', async () => {
  const { id } = await ask('tracks', { seed: 'a', style: 'street' });
  const room = await new Client(server.url).create('race', { trackId: id });
  await room.request('flip', { flip: 'reverse' });
  const flipped = await ask(`tracks/${id}/flip`, { flip: 'reverse' });
  expect([(await bundleOf(room)).id, flipped.id === id, flipped.name]).toEqual([
    flipped.id,
    false,
    expect.stringMatching(/ \(reverse\)$/),
  ]);
  expect((await ask(`tracks/${flipped.id}/flip`, { flip: 'reverse' })).id).toBe(id);
  expect((await ask(`tracks/${id}/flip`, { flip: 'upside down' })).error.code).toBe('bad_request');
  await room.leave();
});

test('a trial and the records agree on the car when none is named', async () => {
  const { id } = await ask('tracks', { seed: 'a', style: 'kart' });
  const room = await new Client(server.url).create('trial', { trackId: id });
  expect([(await bundleOf(room)).car.name, (await ask(`tracks/${id}/leaderboard`)).car]).toEqual(['kart', 'kart']);
  await room.leave();
});

test('five days have five styles', async () => {
  const days = [0, 1, 2, 3, 4].map((ago) => dayOf(Date.now() - ago * 86_400_000));
  const styles = [];
  for (const day of days) styles.push((await ask(`daily/${day}`)).style ?? DEFAULT_STYLE);
  expect(new Set(styles)).toEqual(new Set(STYLE_NAMES));
});

test.each([
  [{ style: 'kart', length: 2000 }, /kart track is 500 to 1200 m long.*grand-prix or street/],
  [{ style: 'speedway', width: 8 }, /speedway track is 14 to 30 m wide/],
  [{ style: 'rally', points: 9 }, /style: The radial method does not take this/],
  [{ method: 'radial', bridge: true }, /bridge: The radial method/],
  [{ style: 'street', richIn: 'hairpin' }, /richIn: .* use the style grand-prix or kart or rally/],
  [{ style: 'drag' }, /style: Give one of: grand-prix, street/],
])('%j is refused with what to change', async (options, message) => {
  expect((await ask('tracks', options)).error).toEqual({
    code: 'bad_request',
    message: expect.stringMatching(message),
  });
});
