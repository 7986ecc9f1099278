import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { toScreen } from '../../client/src/frame/viewport.ts';
import { middleOf } from '../../shared/src/geometry/polygons.ts';
import type { Vector } from '../../shared/src/geometry/vector.ts';
import { DRY, WET, type Weather } from '../../shared/src/physics/weather.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { poseAt } from '../../shared/src/track/locate.ts';
import { pitLaneOf, pitOffset } from '../../shared/src/track/pit-lane.ts';
import { trackFields, type TrackData } from '../../shared/src/track/track-data.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../shared/src/world/generate-world.ts';
import { sceneRequest, serveStage } from '../support/stage/serve.ts';
import { eightData, ovalData } from '../support/tracks.ts';

const VIEWPORT = { width: 480, height: 360 };
const SLOW_MS = 400_000;
const oval = ovalData(160, 30);

let server: Awaited<ReturnType<typeof serveStage>>;
let page: Page;
let problems: string[];

beforeAll(async () => void (server = await serveStage()));
afterAll(() => server.close());
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

async function open(deviceScaleFactor = 1) {
  ({ page, problems } = await server.openPage({ viewport: VIEWPORT, deviceScaleFactor }));
  await page.evaluate(() => (harness.look({ follow: 0 }), harness.open()));
}

const load = (...scene: Parameters<typeof sceneRequest>) =>
  page.evaluate((request) => harness.load(request), sceneRequest(...scene));

/** The colours drawn at these places in the world. */
async function coloursOf(places: Vector[]) {
  const { pose } = await page.evaluate(() => harness.settle());
  const points = places.map((place) => toScreen(pose, page.viewportSize()!, place));
  return page.evaluate((points) => harness.coloursAt(points), points);
}

const isAsphalt = (colour: number[]) =>
  Math.max(...colour) - Math.min(...colour) < 30 && colour[1] > 35 && colour[1] < 130;
const isGrass = ([red, green, blue]: number[]) => green > red + 15 && green > blue + 15;
const isWhite = (colour: number[]) => Math.min(...colour) > 170;
const difference = (a: number[], b: number[]) => Math.max(...a.map((value, channel) => Math.abs(value - b[channel])));

test('draws road, edge line and verge where the track has them, even 5,000 km from the origin', async () => {
  await open(2);
  const far = { x: 500_000, y: 5_000_000 };
  await load({ ...oval, points: oval.points.map(([x, y, ...widths]) => [x + far.x, y + far.y, ...widths]) }, 'hill', 1);
  await page.evaluate(() => harness.park(0, 40));
  const across = (offsetM: number) => ({ x: far.x + 46, y: far.y + offsetM });
  const [road, line, verge] = await coloursOf([across(3), across(6.68), across(9)]);
  expect([isAsphalt(road), isWhite(line), isGrass(verge)]).toEqual([true, true, true]);
});

test('draws gravel and snow where the track has them', async () => {
  await open();
  const seen = async (fields: Partial<TrackData>, offsetM: number) => {
    await load(trackFields({ ...oval, ...fields }), 'hill', 1, JSON.stringify(fields));
    await page.evaluate(() => harness.park(0, 40));
    return (await coloursOf([{ x: 46, y: offsetM }]))[0];
  };
  const [red, , blue] = await seen({ paving: [[0, 'gravel']] }, 3);
  expect(red).toBeGreaterThan(blue + 25);
  expect(Math.min(...(await seen({ paving: [[0, 'snow']] }, 3)))).toBeGreaterThan(140);
});

test('a wet road is darker, and rain moves over it unless motion is reduced', async () => {
  await open();
  const road = Array.from({ length: 400 }, (_, i) => ({ x: 44 + (i % 20) / 4, y: 2 + Math.floor(i / 20) / 8 }));
  const roadIn = async (weather: Weather) => {
    await page.evaluate((request) => harness.load(request), { ...sceneRequest(oval, 'hill', 1), weather });
    await page.evaluate(() => harness.park(0, 40));
    return coloursOf(road);
  };
  const brightness = (colours: number[][]) => colours.flat().reduce((sum, channel) => sum + channel);
  const [dry, wet] = [await roadIn(DRY), await roadIn(WET)];
  expect(brightness(wet)).toBeLessThan(0.9 * brightness(dry));

  const isStill = (reducedMotion: boolean) =>
    page.evaluate((reducedMotion) => {
      harness.look({ reducedMotion });
      const [before, after] = [30, 1].map((frames) => {
        for (let frame = 0; frame < frames; frame++) harness.draw(0.25);
        harness.settle();
        return harness.picture();
      });
      return before === after;
    }, reducedMotion);
  expect([await isStill(true), await isStill(false)]).toEqual([true, false]);
});

test('the pit lane is paved in an endurance race, and is grass in any other', async () => {
  await open();
  const track = buildTrack(oval);
  const lane = pitLaneOf(track);
  const place = poseAt(track, lane.entryM + lane.mouthM + 10, pitOffset(lane, track, lane.mouthM + 10, 3.2));
  const groundIn = async (mode: string) => {
    await page.evaluate((request) => harness.load(request), { ...sceneRequest(oval, 'hill', 1), mode });
    await page.evaluate((atM) => harness.park(0, atM), lane.entryM + lane.mouthM + 5);
    return (await coloursOf([place]))[0];
  };
  expect([isAsphalt(await groundIn('endurance')), isGrass(await groundIn('race'))]).toEqual([true, true]);
});

test('draws each of four views in its own quarter, with no more textures than for one', async () => {
  await open(2);
  await load(oval, 'hill', 4);
  const placesM = [15, 30, 45, 60];
  await page.evaluate((placesM) => placesM.forEach((atM, slot) => harness.park(slot, atM)), placesM);
  const alone = await page.evaluate(() => (harness.split([0]), harness.settle(), harness.glHoldings().textureBytes));
  const { poses } = await page.evaluate(() => (harness.split([0, 1, 2, 3]), harness.settle()));
  const pane = { width: VIEWPORT.width / 2, height: VIEWPORT.height / 2 };
  for (const [slot, atM] of placesM.entries()) {
    const points = [0, 3].map((y) => {
      const inPane = toScreen(poses[slot], pane, { x: atM + (y ? 5 : 0.9), y });
      return { x: inPane.x + (slot % 2) * pane.width, y: inPane.y + (slot >> 1) * pane.height };
    });
    const [car, road] = await page.evaluate((points) => harness.coloursAt(points), points);
    expect([slot, isAsphalt(car), isAsphalt(road)]).toEqual([slot, false, true]);
  }
  expect(await page.evaluate(() => harness.glHoldings().textureBytes)).toBe(alone);
});

test(
  'fills its host at the pixel density of the screen, and follows a resize',
  async () => {
    await open(2);
    await load(oval, 'hill', 1);
    const sizeBecomes = (size: number[]) =>
      page.waitForFunction(
        ([width, height]) => {
          harness.draw(0);
          const canvas = document.querySelector('canvas')!;
          return canvas.width === width && canvas.height === height;
        },
        size,
        { polling: 100, timeout: 0 },
      );
    await sizeBecomes([960, 720]);
    // Large enough to need the pool of larger tiles.
    await page.setViewportSize({ width: 800, height: 500 });
    await sizeBecomes([1600, 1000]);
    await page.evaluate(() => harness.park(0, 40));
    expect((await coloursOf([{ x: 46, y: 3 }])).map(isAsphalt)).toEqual([true]);
  },
  SLOW_MS,
);

test('a car is in plain view on a bridge, and shows faintly through the deck from under it', async () => {
  await open();
  await load(eightData(), 'hill', 1);
  const track = buildTrack(eightData());
  const [{ underM, overM }] = track.bridges;
  const redness = async (distanceM: number) => {
    await page.evaluate((distanceM) => harness.park(0, distanceM), distanceM);
    const bodywork = [-1, -0.5, 0, 0.5, 1, 1.5].map((aheadM) => poseAt(track, distanceM + aheadM, 0.25));
    return Math.max(...(await coloursOf(bodywork)).map(([red, green]) => red - green));
  };
  const [over, under] = [await redness(overM), await redness(underM)];
  expect(over).toBeGreaterThan(90);
  expect(under).toBeGreaterThan(0.3 * over);
  expect(under).toBeLessThan(0.85 * over);
});

test(
  'twenty track changes leave the GPU holding what it held before',
  async () => {
    await open();
    const show = async (theme: string, seed: string) => {
      await load(oval, theme, 2, seed);
      return page.evaluate(() => (harness.draw(), harness.finish(), harness.glHoldings()));
    };
    const themes = BUILTIN_THEMES.map(({ name }) => name);
    const before = await show('lava', 'first');
    for (let change = 1; change < 20; change++) await show(themes[change % themes.length], `change ${change}`);
    const after = await show('lava', 'first');
    // Compiled programs are kept: at most the terrain of each theme, and what is drawn live without lamps.
    expect(after).toEqual({ ...before, programs: after.programs });
    expect(after.programs).toBeLessThanOrEqual(before.programs + themes.length + 3);
    expect(before.textureBytes).toBeGreaterThan(2 ** 24);
  },
  SLOW_MS,
);

test('the same picture comes back after a lost context', async () => {
  await open();
  await load(oval, 'lava', 2);
  const places = Array.from({ length: 24 }, (_, i) => ({ x: -12 + 3 * (i % 6), y: -7.5 + 4 * Math.floor(i / 6) }));
  const before = await coloursOf(places);
  await page.evaluate(() => harness.loseContext());
  await page.evaluate(() => (harness.draw(0), harness.restoreContext()));
  const after = await coloursOf(places);
  expect(new Set(before.map(String)).size).toBeGreaterThan(12);
  expect(Math.max(...before.map((colour, i) => difference(colour, after[i])))).toBeLessThan(4);
});

test('a city comes back after a lost context, with its buildings', async () => {
  await open();
  await load(oval, 'city-night', 1);
  await page.evaluate(() => harness.look({ follow: 'track' }));
  const theme = BUILTIN_THEMES.find(({ name }) => name === 'city-night')!;
  const { buildings } = generateWorld(buildTrack(oval), theme, oval.name).city!;
  const roofs = buildings
    .map(({ footprint }) => middleOf(footprint))
    .filter(({ x, y }) => Math.abs(x) < 120 && Math.abs(y - 30) < 90);
  const before = await coloursOf(roofs);
  await page.evaluate(() => harness.loseContext());
  await page.evaluate(() => (harness.draw(0), harness.restoreContext()));
  const after = await coloursOf(roofs);
  expect(new Set(before.map(String)).size).toBeGreaterThan(5);
  expect(Math.max(...before.map((colour, i) => difference(colour, after[i])))).toBeLessThan(4);
});

test('a track loaded while the context is lost appears when it returns', async () => {
  await open();
  await load(oval, 'snow', 1);
  await page.evaluate(() => harness.loseContext());
  await load(oval, 'hill', 1);
  await page.evaluate(() => (harness.park(0, 40), harness.restoreContext()));
  expect((await coloursOf([{ x: 46, y: 9 }])).map(isGrass)).toEqual([true]);
});

test('the last of two loads wins, and closing during a load leaves nothing behind', async () => {
  await open();
  const requests = [sceneRequest(oval, 'snow', 1), sceneRequest(oval, 'hill', 1)];
  await page.evaluate((requests) => Promise.all(requests.map(harness.load)), requests);
  await page.evaluate(() => harness.park(0, 40));
  expect((await coloursOf([{ x: 46, y: 9 }])).map(isGrass)).toEqual([true]);
  await page.evaluate((request) => Promise.all([harness.load(request), harness.close()]), requests[0]);
  expect(await page.locator('canvas').count()).toBe(0);
});

test('a stage that opens after another takes over its programs, and none of its scene', async () => {
  await open();
  const show = async () => {
    await load(oval, 'hill', 1);
    await page.evaluate(() => harness.park(0, 40));
    expect((await coloursOf([{ x: 46, y: 9 }])).map(isGrass)).toEqual([true]);
    return page.evaluate(() => harness.glHoldings());
  };
  const first = await show();
  await page.evaluate(() => (harness.close(), harness.open()));
  expect(await show()).toEqual(first);
});

test('a stage that opens after one whose context was lost gets a new one', async () => {
  await open();
  await load(oval, 'snow', 1);
  await page.evaluate(() => harness.loseContext());
  await page.evaluate(() => (harness.close(), harness.open()));
  await load(oval, 'hill', 1);
  await page.evaluate(() => harness.park(0, 40));
  expect((await coloursOf([{ x: 46, y: 9 }])).map(isGrass)).toEqual([true]);
});

test('a bridge that comes into view has nothing left to compile', async () => {
  await open();
  await load(eightData(), 'hill', 1);
  const programsAt = (distanceM: number) =>
    page.evaluate(
      (distanceM) => (harness.park(0, distanceM), harness.draw(), harness.glHoldings().programs),
      distanceM,
    );
  const [{ underM, overM }] = buildTrack(eightData()).bridges;
  const farAway = await programsAt((underM + overM) / 2);
  expect(await programsAt(overM)).toBe(farAway);
});

test('a worker whose script is broken fails the load, and the next load tries again', async () => {
  ({ page, problems } = await server.openPage({ viewport: VIEWPORT }));
  await page.route(/worker/, (route) => route.fulfill({ contentType: 'text/javascript', body: '{' }));
  await page.evaluate(() => (harness.look({ follow: 0 }), harness.open()));
  await expect(load(oval, 'hill', 1)).rejects.toThrow('The scenery could not be made');
  await page.unroute(/worker/);
  problems.length = 0;
  await load(oval, 'hill', 1);
  await page.evaluate(() => harness.park(0, 40));
  expect((await coloursOf([{ x: 46, y: 9 }])).map(isGrass)).toEqual([true]);
});

test('a browser without WebGL gets a NoWebGlError', async () => {
  ({ page, problems } = await server.openPage({ viewport: VIEWPORT }));
  const name = await page.evaluate(
    async (request) => {
      HTMLCanvasElement.prototype.getContext = () => null;
      await harness.open();
      return harness.load(request).catch((error) => error.name);
    },
    sceneRequest(oval, 'hill', 1),
  );
  expect(name).toBe('NoWebGlError');
});
