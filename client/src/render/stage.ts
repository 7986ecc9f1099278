import { Container, Matrix, Rectangle, type BindOptions, type RenderOptions } from 'pixi.js';
import type { FlightKey } from '../../../shared/src/world/paddock/flight.ts';
import { hasCity } from '../../../shared/src/world/world.ts';
import type { CameraPose, Frame, Pane, PaneView, Scene, ViewOptions } from '../frame/frame.ts';
import type { Shot, Viewport } from '../frame/viewport.ts';
import { Backdrop } from './backdrop/backdrop.ts';
import { TILE_SHADER } from './backdrop/ground.ts';
import { heavyPrograms, live } from './backdrop/programs.ts';
import { createSetting } from './backdrop/setting.ts';
import { Camera } from './camera/camera.ts';
import { CAR_SHADER } from './cars/car-shader.ts';
import { Foreground } from './foreground.ts';
import { precompile } from './gpu/precompile.ts';
import { TINTED_SHADER } from './gpu/sheet.ts';
import type { View } from './gpu/view.ts';
import { LIGHT_SHADER } from './light/light-buffer.ts';
import type { Quality } from './quality.ts';
import { StageResources, type Display } from './stage-resources.ts';
import type * as TownDrawing from './town/town.ts';

/** A 4K screen's worth. */
const MOST_CANVAS_PIXELS = 3840 * 2160;
const NOWHERE: CameraPose = { x: 0, y: 0, upHeading: Math.PI / 2, pixelsPerM: 1, slot: undefined };
const WHOLE_SCREEN: Pane = { left: 0, top: 0, width: 1, height: 1 };

export interface StageOptions {
  /** Holds this quality, instead of suiting it to the frame rate. */
  quality?: Quality;
}

/** Pixi binds a pass's target with the pass's own options, and `frame` sets the viewport. */
type PanePass = RenderOptions & Pick<BindOptions, 'frame'>;

interface Show extends Display {
  scene: Scene;
  backdrop: Backdrop;
  foreground: Foreground;
  flight: readonly FlightKey[];
  /** One for each view. */
  cameras: Camera[];
}

/** Its canvas will fill `host`, which must be positioned. */
export async function createStage(host: HTMLElement, options: StageOptions = {}): Promise<Stage> {
  const resources = StageResources.take();
  await resources.loader.warmUp();
  return new Stage(host, resources, options);
}

/** Draws a race. The caller owns the frame loop. */
export class Stage {
  private readonly host: HTMLElement;
  private readonly resources: StageResources;
  private readonly options: StageOptions;
  private readonly root = new Container();
  /** Parents that carry the camera's transform: for cars under a deck, and for those on it. */
  private readonly lower = new Container();
  private readonly upper = new Container();
  private readonly viewport: Viewport = { width: 1, height: 1 };
  private readonly resizes: ResizeObserver;
  private show: Show | undefined;
  private lastDrawMs = performance.now();
  private loads = 0;
  private isDestroyed = false;

  constructor(host: HTMLElement, resources: StageResources, options: StageOptions) {
    this.host = host;
    this.resources = resources;
    this.options = options;
    const measure = (): void => {
      this.viewport.width = Math.max(1, host.clientWidth);
      this.viewport.height = Math.max(1, host.clientHeight);
    };
    measure();
    this.resizes = new ResizeObserver(measure);
    this.resizes.observe(host);
  }

  /** Until it resolves, `draw` shows the scene before. Of loads that overlap, the last wins. May throw NoWebGlError. */
  async load(scene: Scene): Promise<void> {
    if (this.isDestroyed) return;
    const turn = ++this.loads;
    const isWanted = (): boolean => turn === this.loads && !this.isDestroyed;
    // The worker is given its task first, so that it is busy while this thread waits for the GPU.
    const [landscape, { display, town }] = await Promise.all([
      this.resources.loader.load({ track: scene.track, theme: scene.theme, seed: scene.id }),
      prepare(this.resources, scene, isWanted),
    ]);
    if (!landscape || !isWanted()) return;
    const { renderer } = display;
    this.strike();
    this.fitCanvas(display);
    const backdrop = new Backdrop(renderer, createSetting(scene, landscape, town));
    const foreground = new Foreground(scene);
    this.lower.addChild(foreground.ground, backdrop.buildings, foreground.cars);
    this.upper.addChild(foreground.bridgeCars, foreground.air);
    const { decks, spans } = backdrop.overhead;
    this.root.addChild(backdrop.below, this.lower, decks, this.upper, spans, foreground.labels);
    this.show = { ...display, scene, backdrop, foreground, flight: landscape.flight, cameras: [] };
    if (renderer.canvas.parentNode !== this.host) this.host.prepend(renderer.canvas);
  }

  draw(frame: Frame, options: ViewOptions, dtS: number): CameraPose {
    return this.drawViews(frame, [{ pane: WHOLE_SCREEN, options, ownSlot: frame.ownSlot }], dtS)[0];
  }

  /** Draws one or more views of a frame, each with a camera of its own. They share every texture. */
  drawViews(frame: Frame, views: readonly PaneView[], dtS: number): CameraPose[] {
    if (!this.show) return views.map(() => NOWHERE);
    const { renderer, governor, scene, backdrop, foreground, flight, cameras } = this.show;
    const { width, height } = this.viewport;
    const shots = views.map((view, index): Shot => {
      const viewport = { width: view.pane.width * width, height: view.pane.height * height };
      const camera = (cameras[index] ??= new Camera(flight));
      return { ...view, viewport, pose: camera.update(scene, frame, view.options, viewport, dtS) };
    });
    const poses = shots.map(({ pose }) => pose);
    if (renderer.context.isLost) return poses;
    const nowMs = performance.now();
    governor.record(nowMs - this.lastDrawMs);
    this.lastDrawMs = nowMs;
    this.fitCanvas(this.show);

    const { detail, rainShare = 1 } = this.qualityOf(this.show);
    foreground.update(frame, shots, dtS);
    shots.forEach((shot, index) => {
      const { pose, pane, viewport } = shot;
      const turn = { index, count: shots.length };
      const view = viewFrom(pose, viewport, renderer.resolution);
      backdrop.update(view, frame, detail, dtS, turn);
      foreground.annotate(frame, shot, turn, rainShare / shots.length, dtS);
      const toScreen = screenTransform(view, pose.pixelsPerM, viewport);
      this.lower.setFromMatrix(toScreen);
      this.upper.setFromMatrix(toScreen);
      const area = new Rectangle(pane.left * width, pane.top * height, viewport.width, viewport.height);
      // The tiles cover every pixel, so there is nothing to clear.
      const pass: PanePass = { container: this.root, clear: false, frame: area };
      renderer.render(pass);
    });
    return poses;
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    const renderer = this.show?.renderer;
    this.resizes.disconnect();
    this.strike();
    for (const container of [this.lower, this.upper, this.root]) container.destroy();
    renderer?.canvas.remove();
    // This frees the last picture, which the next stage must not show.
    renderer?.resize(1, 1, 1);
    if (renderer?.context.isLost) this.resources.destroy();
    else this.resources.leave();
  }

  private qualityOf({ governor }: Display): Quality {
    return this.options.quality ?? governor.quality;
  }

  private strike(): void {
    this.root.removeChildren();
    this.show?.foreground.destroy();
    this.show?.backdrop.destroy();
    this.show = undefined;
  }

  /** Checked every frame, as the pixel ratio changes with no resize when a window moves to another screen. */
  private fitCanvas(display: Display): void {
    const { width, height } = this.viewport;
    const resolution = Math.min(
      devicePixelRatio,
      this.qualityOf(display).mostResolution,
      Math.sqrt(MOST_CANVAS_PIXELS / (width * height)),
    );
    const { renderer } = display;
    const { canvas } = renderer;
    const fits = canvas.width === Math.round(width * resolution) && canvas.height === Math.round(height * resolution);
    if (!fits || renderer.resolution !== resolution) renderer.resize(width, height, resolution);
  }
}

/** What the page can do for a scene before its landscape is ready: fetch a town's code, and compile. */
async function prepare(
  resources: StageResources,
  scene: Scene,
  isWanted: () => boolean,
): Promise<{ display: Display; town: typeof TownDrawing | undefined }> {
  const [town, display] = await Promise.all([
    hasCity(scene.theme, scene.track) ? import('./town/town.ts') : undefined,
    resources.display(),
  ]);
  // Even a small program, linked in the first frame, would wait there for all of that frame's tiles to be painted.
  const programs = [...heavyPrograms(scene), CAR_SHADER, live(TILE_SHADER, scene.theme), TINTED_SHADER];
  if (scene.theme.light.time !== 'day') programs.push(LIGHT_SHADER);
  if (town) programs.push(town.BUILDING_SHADER);
  for (const program of programs) {
    // Each blocks this thread, so the page gets a turn in between.
    await new Promise((resolve) => setTimeout(resolve));
    if (isWanted() && !display.renderer.context.isLost) precompile(display.renderer, program);
  }
  return { display, town };
}

function viewFrom({ x, y, upHeading, pixelsPerM }: CameraPose, { width, height }: Viewport, resolution: number): View {
  return {
    x,
    y,
    upX: Math.cos(upHeading),
    upY: Math.sin(upHeading),
    halfWidthM: width / 2 / pixelsPerM,
    halfHeightM: height / 2 / pixelsPerM,
    pixelM: 1 / (pixelsPerM * resolution),
  };
}

/** From world metres, with y north, to CSS pixels from the top left. */
function screenTransform({ x, y, upX, upY }: View, pixelsPerM: number, { width, height }: Viewport): Matrix {
  const [a, b, c, d] = [upY * pixelsPerM, -upX * pixelsPerM, -upX * pixelsPerM, -upY * pixelsPerM];
  return new Matrix(a, b, c, d, width / 2 - a * x - c * y, height / 2 - b * x - d * y);
}
