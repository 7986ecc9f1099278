import { Container, type WebGLRenderer } from 'pixi.js';
import { DRY, lineWetnessAt, rainAt, wetnessAt } from '../../../../shared/src/physics/weather.ts';
import type { Frame } from '../../frame/frame.ts';
import type { Resources } from '../gpu/program.ts';
import { createViewUniforms, ONLY_VIEW, setView, type View, type ViewTurn } from '../gpu/view.ts';
import { LightBuffer, type Light } from '../light/light-buffer.ts';
import { carLights, propLights } from '../light/lights.ts';
import type { Skyline } from '../town/skyline.ts';
import { Ground, poolSizeFor } from './ground.ts';
import { destroyLook } from './look.ts';
import { Overhead } from './overhead.ts';
import type { Setting } from './setting.ts';
import { WetRoad } from './wet-road.ts';

/** Tiles are painted for where the camera will be this much later, but no more than half a screen away. */
const LOOK_AHEAD_S = 0.5;
const GLOOM_AHEAD_S = [0, 6, 12];

/** One scene's scenery and light: the layers that go under, between and over those of the cars. */
export class Backdrop {
  readonly below = new Container();
  /** Goes over skid marks and under cars. */
  readonly buildings = new Container();
  readonly overhead: Overhead;
  private readonly renderer: WebGLRenderer;
  private readonly setting: Setting;
  private readonly view = createViewUniforms();
  private readonly lightBuffer: LightBuffer;
  private readonly lamps: readonly Light[];
  private readonly screen: Resources;
  private readonly skyline: Skyline | undefined;
  private readonly wetRoad: WetRoad;
  private readonly listening = new AbortController();
  private ground: Ground;
  private readonly lastViews: View[] = [];

  constructor(renderer: WebGLRenderer, setting: Setting) {
    this.renderer = renderer;
    this.setting = setting;
    this.lightBuffer = new LightBuffer(setting.origin, this.view);
    this.lamps = propLights(setting.props, setting.paints.lamp).concat(setting.lights);
    this.screen = { view: this.view, uniforms: setting.look.uniforms, uLights: this.lightBuffer.texture };
    this.overhead = new Overhead(setting, this.screen);
    this.ground = this.createGround();
    this.wetRoad = new WetRoad(setting, this.screen);
    this.below.addChild(this.wetRoad.ground);
    this.overhead.decks.addChildAt(this.wetRoad.deck, 1);
    const { town } = setting;
    this.skyline = town && new town.drawing.Skyline(setting, town.plan, this.screen);
    if (this.skyline) this.buildings.addChild(this.skyline.layer);
    // The tiles come back blank. Pixi has been listening for longer, and so is ready first.
    renderer.canvas.addEventListener('webglcontextrestored', () => this.ground.repaint(), {
      signal: this.listening.signal,
    });
  }

  /** Readies the layers for one view, to be drawn before the next is readied. `detail` scales the tiles' resolution. */
  update(view: View, frame: Frame, detail: number, dtS: number, turn: ViewTurn = ONLY_VIEW): void {
    const { cars, weather = DRY } = frame;
    const { paints, look } = this.setting;
    if (this.ground.size !== this.poolSize()) {
      this.ground.destroy();
      this.ground = this.createGround();
    }
    setView(this.view, view, this.setting.origin);
    this.ground.update(view, this.viewAhead(view, this.lastViews[turn.index] ?? view, dtS), detail, turn);
    this.overhead.update(view, cars);
    this.skyline?.update(view, cars, dtS);
    const lights = paints.areLampsOn ? this.lamps.concat(this.skyline?.lights ?? [], carLights(cars)) : [];
    if (paints.areLampsOn) this.lightBuffer.render(this.renderer, view, lights);
    const timeS = Math.max(0, frame.raceTimeS);
    this.wetRoad.update(view, { onLine: lineWetnessAt(weather, timeS), offLine: wetnessAt(weather, timeS) }, lights);
    // The sky darkens ahead of the rain. A night is dark enough.
    const gloom = Math.max(...GLOOM_AHEAD_S.map((aheadS, i) => rainAt(weather, timeS + aheadS) / (i + 1)));
    look.uniforms.uniforms.uGloom = paints.areLampsOn ? gloom / 2 : gloom;
    this.lastViews[turn.index] = view;
  }

  destroy(): void {
    this.listening.abort();
    this.skyline?.destroy();
    for (const part of [this.wetRoad, this.ground, this.overhead, this.lightBuffer, this.below, this.buildings])
      part.destroy();
    destroyLook(this.setting.look);
  }

  private poolSize(): Ground['size'] {
    return poolSizeFor(this.renderer.canvas.width * this.renderer.canvas.height);
  }

  private createGround(): Ground {
    const ground = new Ground(this.renderer, this.setting, this.poolSize(), this.screen);
    this.below.addChildAt(ground.layer, 0);
    if (!this.renderer.context.isLost) ground.repaint();
    return ground;
  }

  private viewAhead(view: View, last: View, dtS: number): View {
    const dx = view.x - last.x;
    const dy = view.y - last.y;
    const mostM = Math.min(view.halfWidthM, view.halfHeightM);
    const frames = Math.min(LOOK_AHEAD_S / Math.max(dtS, 1e-3), mostM / (Math.hypot(dx, dy) + 1e-9));
    // A little wider too, for when it turns or draws back.
    const marginM = 0.12 * mostM;
    return {
      ...view,
      x: view.x + frames * dx,
      y: view.y + frames * dy,
      halfWidthM: view.halfWidthM + marginM,
      halfHeightM: view.halfHeightM + marginM,
    };
  }
}
