import { Container, Matrix, type WebGLRenderer } from 'pixi.js';
import type { CameraPose, Frame, Scene, ViewOptions } from '../frame/frame.ts';
import type { Viewport } from '../frame/viewport.ts';
import { Action } from './action.ts';
import { Backdrop } from './backdrop/backdrop.ts';
import { createSetting } from './backdrop/setting.ts';
import { Camera } from './camera/camera.ts';
import type { View } from './gpu/view.ts';
import { LandscapeLoader } from './landscape/landscape-loader.ts';
import { QualityGovernor, type Quality } from './quality.ts';
import { createRenderer } from './renderer.ts';

export { NoWebGlError } from './renderer.ts';

/** A 4K screen's worth. */
const MOST_CANVAS_PIXELS = 3840 * 2160;
const NOWHERE: CameraPose = { x: 0, y: 0, upHeading: Math.PI / 2, pixelsPerM: 1, slot: undefined };

export interface StageOptions {
  /** Holds this quality, instead of suiting it to the frame rate. */
  quality?: Quality;
}

interface Show {
  scene: Scene;
  backdrop: Backdrop;
  action: Action;
  camera: Camera;
}

/** Adds a canvas that fills `host`, which must be positioned. Throws NoWebGlError. */
export async function createStage(host: HTMLElement, options: StageOptions = {}): Promise<Stage> {
  return new Stage(host, await createRenderer(), options);
}

/** Draws a race. The caller owns the frame loop. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly options: StageOptions;
  private readonly loader = new LandscapeLoader();
  private readonly governor = new QualityGovernor();
  private readonly root = new Container();
  /** Parents that carry the camera's transform: for cars under a deck, and for those on it. */
  private readonly lower = new Container();
  private readonly upper = new Container();
  private readonly viewport: Viewport = { width: 1, height: 1 };
  private readonly resizes: ResizeObserver;
  private show: Show | undefined;
  private lastDrawMs = performance.now();
  private loads = 0;
  private needsRepaint = false;
  private isDestroyed = false;

  constructor(host: HTMLElement, renderer: WebGLRenderer, options: StageOptions) {
    this.renderer = renderer;
    this.options = options;
    const measure = (): void => {
      this.viewport.width = Math.max(1, host.clientWidth);
      this.viewport.height = Math.max(1, host.clientHeight);
    };
    measure();
    this.resizes = new ResizeObserver(measure);
    this.resizes.observe(host);
    renderer.canvas.addEventListener('webglcontextrestored', () => (this.needsRepaint = true));
    host.prepend(renderer.canvas);
  }

  /** Until it resolves, `draw` shows the scene before. Of loads that overlap, the last wins. */
  async load(scene: Scene): Promise<void> {
    if (this.isDestroyed) return;
    const turn = ++this.loads;
    const [landscape, townDrawing] = await Promise.all([
      this.loader.load({ track: scene.track, theme: scene.theme, seed: scene.id }),
      scene.theme.landform === 'city' ? import('./town/town.ts') : undefined,
    ]);
    if (!landscape || turn !== this.loads || this.isDestroyed) return;
    this.strike();
    this.fitCanvas();
    const backdrop = new Backdrop(this.renderer, createSetting(scene, landscape, townDrawing));
    const action = new Action(scene);
    this.lower.addChild(action.ground, backdrop.buildings, action.cars);
    this.upper.addChild(action.bridgeCars, action.air);
    this.root.addChild(
      backdrop.below,
      this.lower,
      backdrop.overhead.decks,
      this.upper,
      backdrop.overhead.spans,
      action.labels,
    );
    this.show = { scene, backdrop, action, camera: new Camera(landscape.flight) };

    // Shaders cannot be compiled without a context; its return brings a repaint anyway.
    if (!this.renderer.context.isLost) backdrop.repaint();
  }

  draw(frame: Frame, options: ViewOptions, dtS: number): CameraPose {
    if (!this.show) return NOWHERE;
    const { scene, backdrop, action, camera } = this.show;
    const pose = camera.update(scene, frame, options, this.viewport, dtS);
    if (this.renderer.context.isLost) return pose;
    const nowMs = performance.now();
    this.governor.record(nowMs - this.lastDrawMs);
    this.lastDrawMs = nowMs;
    this.fitCanvas();
    if (this.needsRepaint) backdrop.repaint();
    this.needsRepaint = false;

    const view = this.viewFrom(pose);
    backdrop.update(view, frame.cars, this.quality.detail, dtS);
    action.update(frame, options, pose, this.viewport, dtS);
    const toScreen = screenTransform(view, pose.pixelsPerM, this.viewport);
    this.lower.setFromMatrix(toScreen);
    this.upper.setFromMatrix(toScreen);
    // The tiles cover every pixel, so there is nothing to clear.
    this.renderer.render({ container: this.root, clear: false });
    return pose;
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.loader.stop();
    this.resizes.disconnect();
    this.strike();
    for (const container of [this.lower, this.upper, this.root]) container.destroy();
    this.renderer.destroy({ removeView: true });
  }

  private get quality(): Quality {
    return this.options.quality ?? this.governor.quality;
  }

  private strike(): void {
    this.root.removeChildren();
    this.show?.action.destroy();
    this.show?.backdrop.destroy();
    this.show = undefined;
  }

  /** Checked every frame, as the pixel ratio changes with no resize when a window moves to another screen. */
  private fitCanvas(): void {
    const { width, height } = this.viewport;
    const resolution = Math.min(
      devicePixelRatio,
      this.quality.mostResolution,
      Math.sqrt(MOST_CANVAS_PIXELS / (width * height)),
    );
    const { canvas } = this.renderer;
    const fits = canvas.width === Math.round(width * resolution) && canvas.height === Math.round(height * resolution);
    if (!fits || this.renderer.resolution !== resolution) this.renderer.resize(width, height, resolution);
  }

  private viewFrom({ x, y, upHeading, pixelsPerM }: CameraPose): View {
    return {
      x,
      y,
      upX: Math.cos(upHeading),
      upY: Math.sin(upHeading),
      halfWidthM: this.viewport.width / 2 / pixelsPerM,
      halfHeightM: this.viewport.height / 2 / pixelsPerM,
      pixelM: 1 / (pixelsPerM * this.renderer.resolution),
    };
  }
}

/** From world metres, with y north, to CSS pixels from the top left. */
function screenTransform({ x, y, upX, upY }: View, pixelsPerM: number, { width, height }: Viewport): Matrix {
  const [a, b, c, d] = [upY * pixelsPerM, -upX * pixelsPerM, -upX * pixelsPerM, -upY * pixelsPerM];
  return new Matrix(a, b, c, d, width / 2 - a * x - c * y, height / 2 - b * x - d * y);
}
