// A stage and a local race of bots, drawn only when asked. Tests reach it as `harness`.
import { drawCallsSoFar, glHoldings, layersDrawnSoFar } from './gl-meter.ts';
import { Sprite, Texture } from 'pixi.js';
import type { CarView, Scene, ViewOptions } from '../../../client/src/render/frame.ts';
import { QUALITIES } from '../../../client/src/render/quality.ts';
import { createRenderer } from '../../../client/src/render/renderer.ts';
import { createStage, type Stage } from '../../../client/src/render/stage.ts';
import type { Driver } from '../../../shared/src/bots/driver.ts';
import { createRacer } from '../../../shared/src/bots/racer.ts';
import { buildLine } from '../../../shared/src/bots/racing-line.ts';
import { botRoster } from '../../../shared/src/bots/roster.ts';
import { createCar, TICK_S } from '../../../shared/src/physics/car.ts';
import { createRace, MAX_LAPS, stepRace, type Race } from '../../../shared/src/race/race.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';

export interface SceneRequest {
  id: string;
  data: TrackData;
  theme: Theme;
  offsets: number[];
  carCount: number;
}

const COLOURS = '#e8392f #2f8fff #ffc928 #2ecc71 #ff7a1a #b05cff #19d3d3 #ff5fa8 #f2f2f2 #a4e22e #3d4bd8 #8a5a3c'.split(
  ' ',
);
const host = document.body.appendChild(document.createElement('div'));
Object.assign(host.style, { position: 'fixed', inset: '0' });

let stage: Stage;
let scene: Scene;
let race: Race;
let drivers: Driver[];
let cars: CarView[];
const view: ViewOptions = { follow: 5, orientation: 'north-up', guide: false, botSenses: false, reducedMotion: true };

const canvas = () => host.querySelector('canvas')!;
const gl = () => canvas().getContext('webgl2')!;
const nextFrame = () => new Promise<number>(requestAnimationFrame);
const event = (name: string) => new Promise((resolve) => canvas().addEventListener(name, resolve, { once: true }));

/** Waits for the GPU, which otherwise works on after the script has returned. */
const finish = () => gl().readPixels(0, 0, 1, 1, gl().RGBA, gl().UNSIGNED_BYTE, new Uint8Array(4));

function advance(seconds: number) {
  for (let tick = 0; tick < Math.round(seconds / TICK_S); tick++) {
    race.cars.forEach((car, slot) => Object.assign(car.controls, drivers[slot].drive(car, race)));
    stepRace(race);
  }
}

function draw(dtS = TICK_S) {
  race.cars.forEach((car, slot) => Object.assign(cars[slot], car));
  const callsBefore = drawCallsSoFar();
  const startMs = performance.now();
  const pose = stage.draw({ raceNumber: 1, cars, ownSlot: undefined, raceTimeS: race.timeS }, view, dtS);
  return { scriptMs: performance.now() - startMs, drawCalls: drawCallsSoFar() - callsBefore, pose };
}

/** Draws until a frame has no more tiles to paint. */
function settle() {
  for (let dtS = TICK_S; ; dtS = 0) {
    const before = layersDrawnSoFar();
    const frame = draw(dtS);
    if (layersDrawnSoFar() === before) return frame;
  }
}

async function framesPerSecond(seconds: number, frame: (dtS: number) => void) {
  const startMs = await nextFrame();
  let [lastMs, frames] = [startMs, 0];
  for (; lastMs - startMs < 1000 * seconds; frames++) {
    const nowMs = await nextFrame();
    frame(Math.min(0.25, (nowMs - lastMs) / 1000));
    lastMs = nowMs;
  }
  finish();
  return (1000 * frames) / (performance.now() - startMs);
}

const harness = {
  advance,
  draw,
  settle,
  glHoldings,
  look: (options: Partial<ViewOptions>) => void Object.assign(view, options),
  close: () => stage.destroy(),

  async open(isQualityFixed = true) {
    stage = await createStage(host, isQualityFixed ? { quality: QUALITIES[0] } : {});
  },

  async load({ id, data, theme, offsets, carCount }: SceneRequest) {
    const track = buildTrack(data, theme.surfaces);
    scene = { id, track, theme, line: buildLine(track, offsets) };
    race = createRace(track, carCount, MAX_LAPS);
    const roster = botRoster(id, carCount, 'pro');
    drivers = roster.map((profile, slot) => createRacer(scene.line, profile, `${id} ${slot}`));
    cars = roster.map(({ name }, slot) => ({
      ...race.cars[slot],
      name,
      colour: COLOURS[slot],
      number: slot + 1,
      position: slot + 1,
      isBot: true,
    }));
    await stage.load(scene);
  },

  /** Stands a car on the centre line. */
  park: (slot: number, distanceM: number) => void Object.assign(race.cars[slot], createCar(scene.track, distanceM)),

  /** The canvas's red, green and blue at points given in CSS pixels from its top left, after a fresh frame. */
  coloursAt(points: { x: number; y: number }[]) {
    draw(0);
    const scale = canvas().width / canvas().clientWidth;
    return points.map(({ x, y }) => {
      const pixel = new Uint8Array(4);
      gl().readPixels(x * scale, canvas().height - y * scale, 1, 1, gl().RGBA, gl().UNSIGNED_BYTE, pixel);
      return [...pixel.subarray(0, 3)];
    });
  },

  picture(type = 'image/png', quality?: number) {
    draw(0);
    return canvas().toDataURL(type, quality);
  },

  async loseAndRestoreContext() {
    const extension = gl().getExtension('WEBGL_lose_context')!;
    extension.loseContext();
    await event('webglcontextlost');
    draw(0);
    await new Promise((resolve) => setTimeout(resolve));
    extension.restoreContext();
    await event('webglcontextrestored');
  },

  /** Frames a fixed time apart in the race, each drawn to the end before the next starts. */
  async stepFrames(count: number, dtS: number) {
    const frames = [];
    for (let i = 0; i < count; i++) {
      advance(dtS);
      const startMs = performance.now();
      const frame = draw(dtS);
      finish();
      frames.push({ ...frame, wholeMs: performance.now() - startMs });
      await new Promise((resolve) => setTimeout(resolve));
    }
    return frames;
  },

  raceFramesPerSecond: (seconds: number) =>
    framesPerSecond(seconds, (dtS) => {
      advance(dtS);
      draw(dtS);
    }),

  /** The baseline: a renderer like the stage's that draws one sprite over the whole page. */
  async spriteFramesPerSecond(seconds: number) {
    const renderer = await createRenderer();
    renderer.resize(innerWidth, innerHeight, devicePixelRatio);
    host.prepend(renderer.canvas);
    const picture = Object.assign(document.createElement('canvas'), { width: innerWidth, height: innerHeight });
    Object.assign(picture.getContext('2d')!, { fillStyle: 'green' }).fillRect(0, 0, innerWidth, innerHeight);
    const sprite = new Sprite(Texture.from(picture));
    await framesPerSecond(0.5, () => renderer.render(sprite));
    const rate = await framesPerSecond(seconds, () => renderer.render(sprite));
    renderer.destroy({ removeView: true });
    return rate;
  },
};

export type Harness = typeof harness;
Object.assign(globalThis, { harness });
