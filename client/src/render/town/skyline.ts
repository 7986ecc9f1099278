import type { Container } from 'pixi.js';
import { middleOf, type Polygon } from '../../../../shared/src/geometry/polygons.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Building } from '../../../../shared/src/world/city/city.ts';
import type { Scene } from '../../frame/frame.ts';
import type { Resources } from '../gpu/program.ts';
import { Triangles } from '../gpu/triangles.ts';
import { isInView, type View } from '../gpu/view.ts';
import type { Light } from '../light/light-buffer.ts';
import type { Paints } from '../sketch/paints.ts';
import { modelBuilding } from './building-model.ts';
import { BUILDING_SHADER } from './building-shader.ts';
import { farToNear } from './draw-order.ts';
import { meshFaces } from './face-mesh.ts';
import { daylightOf, type Daylight, type Model } from './model.ts';
import { OVERHANG_M, spreadClearOf, spreadOf, sweepOf } from './perspective.ts';
import type { TownPlan } from './town-plan.ts';

/** In a view of a greater radius, buildings have only their walls and roofs. */
const DETAILED_VIEW_M = 260;
/** A building's lights reach into the view before it does. */
const LIGHT_REACH_M = 13;
const MOST_DETAILED_MODELS = 400;
/** A building ducks out of a car's way quickly, and stands up again slowly. */
const LAG_S = { ducking: 0.08, rising: 0.4 };

interface Site {
  scene: Scene;
  origin: Vector;
  paints: Paints;
}

interface Block extends Vector {
  building: Building;
  footprint: Polygon;
  radiusM: number;
  leewayM: number;
  /** The share of its height that it is drawn with. */
  stature: number;
  outline: Model | undefined;
}

/** A town's buildings, drawn afresh for each frame in perspective, in one draw call. */
export class Skyline {
  readonly layer: Container;
  /** Those of the shops and porches in view. */
  readonly lights: Light[] = [];
  private readonly site: Site;
  private readonly plan: TownPlan;
  private readonly daylight: Daylight;
  private readonly mesh: Triangles;
  private readonly blocks: Block[];
  private readonly models = new Map<Block, Model>();
  private shown = '';

  constructor(site: Site, plan: TownPlan, screen: Resources) {
    this.site = site;
    this.plan = plan;
    this.daylight = daylightOf(site.scene.theme);
    this.mesh = new Triangles(BUILDING_SHADER, screen);
    this.layer = this.mesh.mesh;
    this.blocks = plan.city.buildings.map((building, i) => {
      const { footprint } = building;
      const middle = middleOf(footprint);
      const radiusM = Math.max(...footprint.map((corner) => distance(corner, middle)));
      return { ...middle, building, footprint, radiusM, leewayM: plan.leewayM[i], stature: 1, outline: undefined };
    });
  }

  update(view: View, cars: readonly Vector[], dtS: number): void {
    const isDetailed = Math.hypot(view.halfWidthM, view.halfHeightM) < DETAILED_VIEW_M;
    // The whole track is shown with a great many buildings, but by a camera that keeps still.
    const shot = Object.values(view).join();
    if (!isDetailed && shot === this.shown) return;
    this.shown = shot;
    const inView = this.blocks.filter(({ x, y, radiusM }) => isInView(view, x, y, radiusM + LIGHT_REACH_M));
    this.mesh.clear();
    this.lights.length = 0;
    for (const block of farToNear(inView, view)) {
      const model = isDetailed ? this.detailedModel(block) : (block.outline ??= this.model(block, false));
      const spread = spreadOf(block.building, block.leewayM, view);
      // In a race no car leaves the track, which the spread keeps clear by itself.
      if (this.site.scene.isOpen) duck(block, spread, view, isDetailed ? cars : [], dtS);
      if (isInView(view, block.x, block.y, block.radiusM + OVERHANG_M))
        meshFaces(this.mesh, model.faces, view, this.site.origin, spread * block.stature);
      this.lights.push(...model.lights);
    }
    this.mesh.upload();
    const kept = Math.max(MOST_DETAILED_MODELS, isDetailed ? inView.length : 0);
    for (const block of this.models.keys()) {
      if (this.models.size <= kept) break;
      this.models.delete(block);
    }
  }

  destroy(): void {
    this.mesh.destroy();
  }

  private detailedModel(block: Block): Model {
    const model = this.models.get(block) ?? this.model(block, true);
    // A map keeps its order, so the first is the one that has gone unseen the longest.
    this.models.delete(block);
    this.models.set(block, model);
    return model;
  }

  private model({ building }: Block, isDetailed: boolean): Model {
    const district = this.plan.city.districts[building.district];
    return modelBuilding(building, district, this.site.paints, this.daylight, isDetailed);
  }
}

function duck(block: Block, spread: number, eye: Vector, cars: readonly Vector[], dtS: number): void {
  const near = cars.filter((car) => distance(car, block) < block.radiusM + sweepOf(block.building) + LIGHT_REACH_M);
  const wanted = Math.min(1, ...near.map((car) => spreadClearOf(block.building, eye, car) / (spread + 1e-9)));
  const lagS = wanted < block.stature ? LAG_S.ducking : LAG_S.rising;
  block.stature = dtS > 0 ? wanted + (block.stature - wanted) * Math.exp(-dtS / lagS) : wanted;
}
