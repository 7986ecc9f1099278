import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Prop, Terrain } from '../../../../shared/src/world/world.ts';
import type { Scene } from '../frame.ts';
import { surveyRoad, type Road } from '../ground/road-mesh.ts';
import { sunOf, type Sun } from '../light/sun.ts';
import { layBarriers, type BarrierPiece } from '../scenery/barriers.ts';
import { paintsOf, type Paints } from '../scenery/paints.ts';
import type { Landscape } from './landscape.ts';
import { createLook, type Look } from './look.ts';

/** All that the painters know of one scene. */
export interface Setting {
  scene: Scene;
  terrain: Terrain;
  /** The terrain's south-west corner, from which vertices are measured. */
  origin: Vector;
  props: readonly Prop[];
  barriers: readonly BarrierPiece[];
  road: Road;
  sun: Sun;
  paints: Paints;
  look: Look;
}

export function createSetting(scene: Scene, landscape: Landscape): Setting {
  const { terrain, props } = landscape;
  return {
    scene,
    terrain,
    origin: { x: terrain.minX, y: terrain.minY },
    props,
    barriers: layBarriers(scene.track),
    road: surveyRoad(scene),
    sun: sunOf(scene.theme.light),
    paints: paintsOf(scene.theme),
    look: createLook(scene.theme, landscape),
  };
}
