// A stage and a local race of bots, drawn only when asked. Tests reach it as `harness`.
import type { CarView, Scene, ViewOptions } from '../../../client/src/frame/frame.ts';
import { splitLayout } from '../../../client/src/frame/split-layout.ts';
import { QUALITIES } from '../../../client/src/render/quality.ts';
import { createStage, type Stage } from '../../../client/src/render/stage.ts';
import type { Driver } from '../../../shared/src/bots/driver.ts';
import { createRacer } from '../../../shared/src/bots/racer/racer.ts';
import { buildLine } from '../../../shared/src/bots/racing-line.ts';
import { botRoster } from '../../../shared/src/bots/roster.ts';
import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import type { Mode } from '../../../shared/src/game/modes/mode.ts';
import { modeNamed } from '../../../shared/src/game/modes/modes.ts';
import type { Pose } from '../../../shared/src/geometry/vector.ts';
import { createCar, TICK_S, type PitStage } from '../../../shared/src/physics/car.ts';
import { DRY, type Weather } from '../../../shared/src/physics/weather.ts';
import { COLOURS, PATTERNS } from '../../../shared/src/protocol/players.ts';
import { MAX_LAPS, type Race } from '../../../shared/src/race/race.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';
import { drawCallsSoFar, glHoldings, layersDrawnSoFar } from './gl-meter.ts';
import { finish, framesPerSecond, lightCostsMs, spriteFramesPerSecond } from './timing.ts';

export interface SceneRequest {
  id: string;
  data: TrackData;
  theme: Theme;
  offsets: number[];
  carCount: number;
  isOpen?: boolean;
  model?: CarModel;
  weather?: Weather;
  mode?: string;
}

const host = document.body.appendChild(document.createElement('div'));
Object.assign(host.style, { position: 'fixed', inset: '0' });

let stage: Stage;
let scene: Scene;
let mode: Mode;
let race: Race;
let drivers: Driver[];
let cars: CarView[];
/** On a split screen, the car that each view follows. */
let splitSlots: number[] | undefined;
let contextSwitch: WEBGL_lose_context;
const view: ViewOptions = { follow: 5, orientation: 'north-up', guide: false, botSenses: false, reducedMotion: true };

const canvas = () => host.querySelector('canvas')!;
const gl = () => canvas().getContext('webgl2')!;
const event = (name: string) => new Promise((resolve) => canvas().addEventListener(name, resolve, { once: true }));

function advance(seconds: number) {
  for (let tick = 0; tick < Math.round(seconds / TICK_S); tick++) {
    race.cars.forEach((car, slot) => Object.assign(car.controls, drivers[slot].drive(car, race)));
    mode.step(race);
  }
}

function draw(dtS = TICK_S) {
  race.cars.forEach((car, slot) => Object.assign(cars[slot], car));
  const callsBefore = drawCallsSoFar();
  const frame = { raceNumber: 1, cars, ownSlot: undefined, raceTimeS: race.timeS, weather: race.conditions.weather };
  const poses = splitSlots ? stage.drawViews(frame, splitViews(splitSlots), dtS) : [stage.draw(frame, view, dtS)];
  return { drawCalls: drawCallsSoFar() - callsBefore, pose: poses[0], poses };
}

function splitViews(slots: number[]) {
  const { panes } = splitLayout(slots.length, { width: innerWidth, height: innerHeight });
  return slots.map((slot, i) => ({ pane: panes[i], options: { ...view, follow: slot }, ownSlot: slot }));
}

/** Draws until a frame has no more tiles to paint. */
function settle() {
  for (;;) {
    const before = layersDrawnSoFar();
    const frame = draw(0);
    if (layersDrawnSoFar() === before) return frame;
  }
}

const harness = {
  advance,
  draw,
  settle,
  glHoldings,
  look: (options: Partial<ViewOptions>) => void Object.assign(view, options),
  split: (slots: number[]) => void (splitSlots = slots),
  close: () => stage.destroy(),

  /** With a step of the quality ladder to hold, or as the game does. */
  async open(quality: number | 'automatic' = 0) {
    stage = await createStage(host, quality === 'automatic' ? {} : { quality: QUALITIES[quality] });
  },

  async load({
    id,
    data,
    theme,
    offsets,
    carCount,
    isOpen,
    model,
    weather = DRY,
    mode: modeName = 'race',
  }: SceneRequest) {
    const track = buildTrack(data, theme.surfaces);
    const line = buildLine(track, offsets, model);
    scene = { id, track, theme, isOpen, line, hasPitLane: modeName === 'endurance' };
    mode = modeNamed(modeName);
    race = mode.start({ track, line, carCount, laps: MAX_LAPS, contact: true, weather, seed: id });
    const roster = botRoster(id, carCount, 'pro');
    drivers = roster.map((profile, slot) => createRacer(scene.line, profile, `${id} ${slot}`));
    cars = roster.map(({ name }, slot) => ({
      ...race.cars[slot],
      name,
      colour: COLOURS[slot],
      pattern: PATTERNS[slot % PATTERNS.length],
      number: slot + 1,
      position: slot + 1,
      isBot: true,
    }));
    await stage.load(scene);
  },

  /** Stands a car on the centre line. */
  park: (slot: number, distanceM: number) =>
    void Object.assign(race.cars[slot], createCar(scene.track, distanceM, 0, scene.line.model)),

  /** Calls a car in, and races on until it has reached that stage of its stop. */
  pit(slot: number, stage: PitStage) {
    while (race.cars[slot].pitStage !== stage) {
      race.cars[slot].isCalledIn = true;
      advance(TICK_S);
    }
  },

  /** Stands a car anywhere. */
  place: (slot: number, pose: Pose) => void Object.assign(race.cars[slot], pose, { vx: 0, vy: 0 }),

  /** The canvas's red, green and blue at points given in CSS pixels from its top left, after a fresh frame. */
  coloursAt(points: { x: number; y: number }[]) {
    draw(0);
    const scale = harness.resolution();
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

  loseContext() {
    contextSwitch = gl().getExtension('WEBGL_lose_context')!;
    contextSwitch.loseContext();
    return event('webglcontextlost');
  },

  restoreContext() {
    contextSwitch.restoreContext();
    return event('webglcontextrestored');
  },

  finish: () => finish(gl()),
  resolution: (): number => canvas().width / canvas().clientWidth,

  /** Draws in a task of its own, so that the browser's count of script time holds nothing else. */
  drawAlone: (dtS: number) => new Promise<ReturnType<typeof draw>>((resolve) => setTimeout(() => resolve(draw(dtS)))),

  raceFramesPerSecond: (seconds: number) =>
    framesPerSecond(gl(), seconds, (dtS) => {
      advance(dtS);
      draw(dtS);
    }),

  spriteFramesPerSecond: (seconds: number) => spriteFramesPerSecond(host, seconds),
  lightCostsMs: () => lightCostsMs(scene, cars[0]),
};

export type Harness = typeof harness;
Object.assign(globalThis, { harness });
