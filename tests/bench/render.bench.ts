// Run directly, it takes the names of the parts to measure: node tests/bench/render.bench.ts day-rate lights
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { DRY, WET, type Weather } from '../../shared/src/physics/weather.ts';
import type { TrackData } from '../../shared/src/track/track-data.ts';
import { launchWholeBrowser } from '../support/browser.ts';
import { sceneRequest, serveStage } from '../support/stage/serve.ts';
import { percentile, report } from './report.ts';

const VIEWPORT = { width: 1280, height: 720 };
const RATE = { rounds: 3, seconds: 2.5, choosingS: 8 };
/** Frames this far apart need as many new tiles each as a machine at 30 frames a second would. */
const SCRIPT = { frames: 160, warmUpFrames: 40, dtS: 1 / 30 };
const THEMES = { day: 'hill', night: 'lava', 'city night': 'city-night' };
const MB = 2 ** 20;

const lap = generateTrack({ seed: 'bench' }).track;
const server = await serveStage(launchWholeBrowser);

async function raceOn(data: TrackData, theme: string, quality: 0 | 'automatic' = 0, weather = DRY) {
  const { page, problems } = await server.openPage({ viewport: VIEWPORT });
  await page.evaluate((quality) => harness.open(quality), quality);
  const request = { ...sceneRequest(data, theme), weather };
  const startMs = performance.now();
  await page.evaluate(async (request) => {
    await harness.load(request);
    harness.draw();
    harness.finish();
  }, request);
  const loadMs = performance.now() - startMs;
  await page.evaluate(() => (harness.advance(5), harness.settle()));
  if (problems.length > 0) throw new Error(problems.join('\n'));
  return { page, loadMs };
}

type Page = Awaited<ReturnType<typeof raceOn>>['page'];

async function measureFrameRate(page: Page, name: string) {
  const rounds = [];
  for (let round = 0; round < RATE.rounds; round++) {
    const { page: plain } = await server.openPage({ viewport: VIEWPORT });
    const sprite = await plain.evaluate((seconds) => harness.spriteFramesPerSecond(seconds), RATE.seconds);
    await plain.close();
    rounds.push({ sprite, race: await page.evaluate((seconds) => harness.raceFramesPerSecond(seconds), RATE.seconds) });
  }
  const median = (figure: (round: { sprite: number; race: number }) => number) => percentile(rounds.map(figure), 0.5);
  report(
    `${name}: one full-screen sprite`,
    median(({ sprite }) => sprite),
    'frames/s',
  );
  report(
    `${name}: 12-car race`,
    median(({ race }) => race),
    'frames/s',
  );
  report(
    `${name}: race against sprite`,
    median(({ race, sprite }) => race / sprite),
    'x',
    { atLeast: 0.5 },
  );
}

/** In the thread's own time: a software renderer takes the cores that the clock would charge to the script. */
async function timeFrames(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const scriptMs = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ScriptDuration')!.value;
  };
  const frames = [];
  for (let frame = 0; frame < SCRIPT.warmUpFrames + SCRIPT.frames; frame++) {
    await page.evaluate((dtS) => (harness.finish(), harness.advance(dtS)), SCRIPT.dtS);
    const beforeMs = await scriptMs();
    const { drawCalls } = await page.evaluate((dtS) => harness.drawAlone(dtS), SCRIPT.dtS);
    if (frame >= SCRIPT.warmUpFrames) frames.push({ drawCalls, ms: (await scriptMs()) - beforeMs });
  }
  return frames;
}

async function measureScript(page: Page, name: string) {
  const frames = await timeFrames(page);
  const times = frames.map(({ ms }) => ms);
  report(`${name}: script a frame, median`, percentile(times, 0.5), 'ms');
  report(`${name}: script a frame, p95`, percentile(times, 0.95), 'ms', { atMost: 4 });
  report(`${name}: most draw calls in a frame`, Math.max(...frames.map(({ drawCalls }) => drawCalls)), '', {
    atMost: 29,
  });
}

/** The mean counts the frames that paint tiles. The four cars are spread through the field, so their views differ. */
const splitAgainstOne = (time: keyof typeof THEMES) => async () => {
  const costs = [];
  for (const slots of [[5], [5, 0, 8, 11]]) {
    const { page } = await raceOn(lap, THEMES[time]);
    await page.evaluate((slots) => (harness.split(slots), harness.advance(40), harness.settle()), slots);
    const frames = await timeFrames(page);
    const ms = frames.reduce((sum, frame) => sum + frame.ms, 0) / frames.length;
    costs.push({ ms, bytes: (await page.evaluate(() => harness.glHoldings())).textureBytes });
    report(`${time}, ${slots.length === 1 ? 'one view' : 'four views'}: script a frame, mean`, ms, 'ms');
    await page.close();
  }
  const [one, four] = costs;
  report(`${time}: script of four views against one`, four.ms / one.ms, 'x', { atMost: 2.5 });
  report(`${time}: texture memory of four views against one`, four.bytes / one.bytes, 'x', { atMost: 1 });
};

async function measureLights(page: Page) {
  const { one, many } = await page.evaluate(() => harness.lightCostsMs());
  report(
    'lit ground under 64 lights against 1',
    percentile(
      many.map((ms, i) => ms / one[i]),
      0.5,
    ),
    'x',
    { atMost: 1.33 },
  );
}

async function measureMemory() {
  const megabytes = [];
  for (const lengthKm of [2, 7]) {
    const { page, loadMs } = await raceOn(generateTrack({ seed: 'bench', length: 1000 * lengthKm }).track, 'hill');
    // Four cuts are enough to use every tile in the pool.
    for (let cut = 0; cut < 4; cut++)
      await page.evaluate(() => (harness.advance(30), harness.settle(), harness.finish()));
    megabytes.push((await page.evaluate(() => harness.glHoldings())).textureBytes / MB);
    report(`${lengthKm} km lap: load and first frame`, loadMs, 'ms');
    report(`${lengthKm} km lap: texture memory`, megabytes.at(-1)!, 'MB');
    await page.close();
  }
  report('texture memory, 7 km against 2 km', megabytes[1] / megabytes[0], 'x', { atMost: 1.25 });
}

const inRace = (time: keyof typeof THEMES, measure: (page: Page, name: string) => Promise<void>) => async () => {
  const { page } = await raceOn(lap, THEMES[time]);
  await measure(page, `${time}, best quality`);
  await page.close();
};

/** Each figure has a page of its own, so that all are of the same stretch of road. */
const rainAgainstDry = (time: keyof typeof THEMES) => async () => {
  const inWeather = async <Figure>(weather: Weather, measure: (page: Page) => Promise<Figure>) => {
    const { page } = await raceOn(lap, THEMES[time], 0, weather);
    await page.evaluate(() => harness.look({ reducedMotion: false }));
    return measure(page).finally(() => page.close());
  };
  const rate = (page: Page) =>
    page.evaluate((seconds) => harness.raceFramesPerSecond(seconds), RATE.rounds * RATE.seconds);
  const [dry, wet] = [await inWeather(DRY, rate), await inWeather(WET, rate)];
  report(`${time}: frame rate in the rain against the dry`, wet / dry, 'x');
  await inWeather(WET, (page) => measureScript(page, `${time}, in the rain`));
};

/** As a player gets it: the stage is left to choose its quality first. */
const atAutomaticQuality = (time: keyof typeof THEMES) => async () => {
  const name = `${time}, automatic quality`;
  const { page } = await raceOn(lap, THEMES[time], 'automatic');
  await page.evaluate((seconds) => harness.raceFramesPerSecond(seconds), RATE.choosingS);
  report(`${name}: canvas pixels to a CSS pixel`, await page.evaluate(() => harness.resolution()));
  await measureFrameRate(page, name);
  await page.close();
};

const PARTS = {
  'day-rate': inRace('day', measureFrameRate),
  'night-rate': inRace('night', measureFrameRate),
  'day-automatic': atAutomaticQuality('day'),
  'city-automatic': atAutomaticQuality('city night'),
  'day-script': inRace('day', measureScript),
  'night-script': inRace('night', measureScript),
  'city-rate': inRace('city night', measureFrameRate),
  'city-script': inRace('city night', measureScript),
  'day-split': splitAgainstOne('day'),
  'night-split': splitAgainstOne('night'),
  'city-split': splitAgainstOne('city night'),
  'day-rain': rainAgainstDry('day'),
  'city-rain': rainAgainstDry('city night'),
  lights: inRace('night', measureLights),
  memory: measureMemory,
};

try {
  const wanted = process.argv.slice(2);
  for (const [name, run] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) await run();
} finally {
  await server.close();
}
