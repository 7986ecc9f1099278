import { Container } from 'pixi.js';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import { createUniforms, setVector, type Resources } from '../gpu/program.ts';
import { Triangles } from '../gpu/triangles.ts';
import { isInView, type View } from '../gpu/view.ts';
import type { Light } from '../light/light-buffer.ts';
import { meshRoad } from '../track/road-mesh.ts';
import { REFLECTION_SHADER, WET_ROAD_SHADER } from '../track/wet-shaders.ts';
import { live } from './programs.ts';
import type { Setting } from './setting.ts';

/** Each from 0 to 1. */
export interface Wetness {
  onLine: number;
  offLine: number;
}

/** Of a light's reach, up to a most. */
const STREAK = { halfLength: 0.55, halfWidth: 0.17, longestM: 7.5, widestM: 1.5, strength: 0.9 };
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** The water on the road, drawn over the tiles so that none is painted again as the weather changes. */
export class WetRoad {
  readonly ground = new Container();
  readonly deck: Container;
  private readonly setting: Setting;
  private readonly wetness = createUniforms({ uWetness: [0, 0] });
  private readonly water: Record<'ground' | 'deck', Triangles>;
  private readonly reflections: Triangles;

  constructor(setting: Setting, screen: Resources) {
    this.setting = setting;
    const resources = { ...screen, uClouds: setting.look.textures.uClouds, wetness: this.wetness };
    const water = (): Triangles => new Triangles(live(WET_ROAD_SHADER, setting.theme), resources);
    this.water = { ground: water(), deck: water() };
    this.reflections = new Triangles(REFLECTION_SHADER, resources);
    this.ground.addChild(this.water.ground.mesh, this.reflections.mesh);
    this.deck = this.water.deck.mesh;
  }

  /** `lights` are those that the water may mirror. */
  update(view: View, { onLine, offLine }: Wetness, lights: readonly Light[]): void {
    const { road, origin } = this.setting;
    this.ground.visible = this.deck.visible = offLine > 0;
    if (offLine === 0) return;
    setVector(this.wetness, 'uWetness', [onLine, offLine]);
    meshRoad(this.water.ground, road, view, origin, 'ground', 'paved');
    meshRoad(this.water.deck, road, view, origin, 'deck', 'paved');
    this.reflections.clear();
    for (const light of lights) {
      if (light.isMirrored && isInView(view, light.x, light.y, STREAK.longestM))
        this.mirror(light, view, onLine + offLine);
    }
    this.reflections.upload();
  }

  destroy(): void {
    for (const part of [this.water.ground, this.water.deck, this.reflections, this.ground]) part.destroy();
  }

  /** A mirror image runs towards the eye, which is down the screen. */
  private mirror({ x, y, reachM, colour }: Light, { upX, upY }: View, wetnessSum: number): void {
    const origin: Vector = this.setting.origin;
    const halfLengthM = Math.min(STREAK.longestM, STREAK.halfLength * reachM);
    const halfWidthM = Math.min(STREAK.widestM, STREAK.halfWidth * reachM);
    const glow = colour.map((channel) => (channel * STREAK.strength * wetnessSum) / 2);
    for (const [across, along] of CORNERS) {
      const [rightM, upM] = [across * halfWidthM, (along - 0.4) * halfLengthM];
      this.reflections.push(
        x - origin.x + rightM * upY + upM * upX,
        y - origin.y - rightM * upX + upM * upY,
        across,
        along,
        ...glow,
      );
    }
    this.reflections.closeQuad();
  }
}
