import { Sprite, Texture } from 'pixi.js';
import type { CarView, Scene } from '../../../client/src/frame/frame.ts';
import { Backdrop } from '../../../client/src/render/backdrop/backdrop.ts';
import { createSetting } from '../../../client/src/render/backdrop/setting.ts';
import { createRenderer } from '../../../client/src/render/gpu/renderer.ts';
import { createLandscape } from '../../../client/src/render/landscape/landscape.ts';
import { createNoiseMaps } from '../../../client/src/render/terrain/noise-maps.ts';
import { randomStream } from '../../../shared/src/geometry/random.ts';

const nextFrame = () => new Promise<number>(requestAnimationFrame);

/** Waits for the GPU, which otherwise works on after the script has returned. */
export function finish(gl: WebGL2RenderingContext) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

export async function framesPerSecond(gl: WebGL2RenderingContext, seconds: number, frame: (dtS: number) => void) {
  finish(gl);
  let lastMs = await nextFrame();
  const startMs = performance.now();
  let frames = 0;
  for (; performance.now() - startMs < 1000 * seconds; frames++) {
    const nowMs = await nextFrame();
    frame(Math.min(0.25, (nowMs - lastMs) / 1000));
    lastMs = nowMs;
  }
  finish(gl);
  return (1000 * frames) / (performance.now() - startMs);
}

async function pageSizedRenderer() {
  const renderer = await createRenderer();
  renderer.resize(innerWidth, innerHeight, devicePixelRatio);
  return renderer;
}

/** The baseline: a renderer like the stage's that draws one sprite over the whole page. */
export async function spriteFramesPerSecond(host: HTMLElement, seconds: number) {
  const renderer = await pageSizedRenderer();
  host.append(renderer.canvas);
  const picture = Object.assign(document.createElement('canvas'), { width: innerWidth, height: innerHeight });
  Object.assign(picture.getContext('2d')!, { fillStyle: 'green' }).fillRect(0, 0, innerWidth, innerHeight);
  const sprite = new Sprite(Texture.from(picture));
  renderer.render(sprite);
  const rate = await framesPerSecond(renderer.gl, seconds, () => renderer.render(sprite));
  renderer.destroy({ removeView: true });
  return rate;
}

/** The times of frames of lit ground under one lamp, and under 16 lamps and the head and tail lights of 24 cars. */
export async function lightCostsMs(scene: Scene, car: CarView) {
  const renderer = await pageSizedRenderer();
  const pixelM = 0.1;
  const view = {
    x: car.x,
    y: car.y,
    upX: 0,
    upY: 1,
    halfWidthM: (innerWidth * pixelM) / 2,
    halfHeightM: (innerHeight * pixelM) / 2,
    pixelM,
  };
  const random = randomStream('bench', 'lights');
  const spot = () => ({
    x: view.x + (2 * random() - 1) * view.halfWidthM,
    y: view.y + (2 * random() - 1) * view.halfHeightM,
    heading: 7 * random(),
  });
  const landscape = await createLandscape({ ...scene, seed: scene.id }, createNoiseMaps());
  const lamp = landscape.props.find(({ kind }) => kind === 'lamp')!;

  const timers = [
    [1, 0],
    [16, 24],
  ].map(([lampCount, carCount]) => {
    const props = Array.from({ length: lampCount }, () => ({ ...lamp, ...spot() }));
    const cars = Array.from({ length: carCount }, () => ({ ...car, ...spot() }));
    const backdrop = new Backdrop(renderer, createSetting(scene, { ...landscape, props }));
    return () => {
      const startMs = performance.now();
      backdrop.update(view, { raceNumber: 1, cars, ownSlot: undefined, raceTimeS: 0 }, 1, 0);
      renderer.render(backdrop.below);
      finish(renderer.gl);
      return performance.now() - startMs;
    };
  });
  // The first rounds paint tiles.
  const rounds = Array.from({ length: 30 }, () => timers.map((time) => time())).slice(12);
  renderer.destroy();
  return { one: rounds.map(([one]) => one), many: rounds.map(([, many]) => many) };
}
