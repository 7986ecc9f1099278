import { boundsOf, type Polygon } from '../../../../shared/src/geometry/polygons.ts';
import type { Bounds, Vector } from '../../../../shared/src/geometry/vector.ts';
import { isBesidePitLane } from '../../../../shared/src/track/pit-lane.ts';
import { paddockDistance } from '../../../../shared/src/world/paddock/generate-paddock.ts';
import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import type { Scene } from '../../frame/frame.ts';
import type { Landscape } from '../landscape/landscape.ts';
import { sunOf, type Sun } from '../light/sun.ts';
import { paddockFeatures } from '../paddock/paddock-features.ts';
import type { FeatureLayers } from '../sketch/features.ts';
import { paintsOf } from '../sketch/paints.ts';
import type { Land } from '../terrain/undergrowth.ts';
import type { TownPlan } from '../town/town-plan.ts';
import type * as TownDrawing from '../town/town.ts';
import { layBarriers, type BarrierPiece } from '../track/barriers.ts';
import { openingFeatures } from '../track/openings.ts';
import { pitLaneFeatures } from '../track/pit-lane.ts';
import { surveyRoad, type Road } from '../track/road-mesh.ts';
import { createLook, type Look } from './look.ts';

const PADDOCK_EDGE_M = 2;

/** All that the painters know of one scene. */
export interface Setting extends FeatureLayers, Land {
  scene: Scene;
  /** The terrain's south-west corner, from which vertices are measured. */
  origin: Vector;
  props: readonly Prop[];
  barriers: readonly BarrierPiece[];
  town: { plan: TownPlan; drawing: typeof TownDrawing } | undefined;
  /** In a town, the triangles of land that show. Terrain is slow to paint, so the rest is left out. */
  unpaved: (Bounds & { corners: Polygon })[] | undefined;
  road: Road;
  sun: Sun;
  look: Look;
}

export function createSetting(scene: Scene, landscape: Landscape, drawing?: typeof TownDrawing): Setting {
  const { terrain, props, paddock, openings } = landscape;
  const [sun, paints] = [sunOf(scene.theme.light), paintsOf(scene.theme)];
  const town = landscape.town && drawing && { plan: landscape.town, drawing };
  const { gate } = paddock;
  const isJoined =
    scene.hasPitLane && isBesidePitLane(scene.track, { ...gate, distanceM: (gate.fromM + gate.toM) / 2 });
  const gaps = scene.isOpen ? openings : isJoined ? [gate] : [];
  const layers = [
    ...(town ? [town.drawing.townFeatures(town.plan, scene.theme, paints, sun)] : []),
    paddockFeatures(paddock, scene.theme, paints),
    openingFeatures(scene, openings, gaps),
    ...(scene.hasPitLane ? [pitLaneFeatures(scene)] : []),
  ];
  const paddockDistanceM = paddockDistance(paddock);
  return {
    scene,
    theme: scene.theme,
    terrain,
    origin: { x: terrain.minX, y: terrain.minY },
    props,
    barriers: layBarriers(scene.track, gaps),
    floors: layers.flatMap(({ floors }) => floors),
    fixtures: layers.flatMap(({ fixtures }) => fixtures),
    lights: layers.flatMap(({ lights }) => lights),
    town,
    unpaved: town?.drawing.triangulate(town.plan.unpaved).map((corners) => ({ ...boundsOf(corners), corners })),
    isBuiltOn: (x, y) => town !== undefined || paddockDistanceM(x, y) < PADDOCK_EDGE_M,
    road: surveyRoad(scene),
    sun,
    paints,
    look: createLook(scene.theme, landscape),
  };
}
