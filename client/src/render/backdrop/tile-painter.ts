import { Container, type TextureSource, type WebGLRenderer } from 'pixi.js';
import { rectangle } from '../../../../shared/src/geometry/polygons.ts';
import { boxRound } from '../../../../shared/src/geometry/spatial-hash.ts';
import { createUniforms, setVector } from '../gpu/program.ts';
import { targetTexture } from '../gpu/textures.ts';
import { Triangles } from '../gpu/triangles.ts';
import { createViewUniforms, setView, squareView, type View } from '../gpu/view.ts';
import { HIGHEST_SHADED_M } from '../light/lighting-glsl.ts';
import { LEAN } from '../light/sun.ts';
import { sketchProps } from '../props/props.ts';
import { overlaps, sketchFeatures } from '../sketch/features.ts';
import { SHADE_SHADER } from '../sketch/shade-shader.ts';
import { ShadeSketch } from '../sketch/shade-sketch.ts';
import { COARSE_PIXEL_M, Sketch } from '../sketch/sketch.ts';
import { SOLID_SHADER } from '../sketch/solid-shader.ts';
import { terrainShader } from '../terrain/terrain-shader.ts';
import { sketchUndergrowth } from '../terrain/undergrowth.ts';
import { sketchBarriers, type BarrierPiece } from '../track/barriers.ts';
import { sketchBridgeShadows } from '../track/bridge-shadows.ts';
import { sketchEscapeRoads, sketchMarkings, sketchVergeLogos } from '../track/markings.ts';
import { meshRoad } from '../track/road-mesh.ts';
import { ROAD_SHADER } from '../track/road-shader.ts';
import type { Setting } from './setting.ts';
import { GUTTER_PIXELS } from './tile-grid.ts';

/** Shadows are soft, and need fewer pixels than the tile. */
const SHADE_MAP_SHARE = 0.625;
const SHADE_MARGIN_TEXELS = 2;

/** Paints a square of everything that stands still, fully lit, in four draw calls: shade, terrain, road and solids. */
export class TilePainter {
  private readonly renderer: WebGLRenderer;
  private readonly setting: Setting;
  private readonly tiles: TextureSource;
  private readonly shadeMap: TextureSource;
  private readonly view = createViewUniforms();
  private readonly shadeGrid = createUniforms({ uShadeGrid: [0, 0, 1] });
  private readonly shade: Triangles;
  private readonly terrain: Triangles;
  private readonly road: Triangles;
  private readonly solids: Triangles;
  private readonly shadePass = new Container();
  private readonly colourPass = new Container();
  private readonly shadeSketch: ShadeSketch;
  private readonly sketch: Sketch;
  private readonly barriers: readonly BarrierPiece[];

  constructor(renderer: WebGLRenderer, setting: Setting, tiles: TextureSource) {
    this.renderer = renderer;
    this.setting = setting;
    this.tiles = tiles;
    this.shadeMap = targetTexture(SHADE_MAP_SHARE * tiles.width, SHADE_MAP_SHARE * tiles.height);
    const { uniforms, textures } = setting.look;
    const { view, shadeGrid } = this;
    const resources = { view, shadeGrid, uniforms, ...textures, uShade: this.shadeMap };
    this.shade = new Triangles(SHADE_SHADER, { view, uPlantShadows: textures.uPlantShadows });
    this.terrain = new Triangles(terrainShader(setting.theme), resources);
    this.road = new Triangles(ROAD_SHADER, resources);
    this.solids = new Triangles(SOLID_SHADER, resources);
    this.shadePass.addChild(this.shade.mesh);
    this.colourPass.addChild(this.terrain.mesh, this.road.mesh, this.solids.mesh);
    this.shadeSketch = new ShadeSketch(this.shade, setting.sun);
    this.sketch = new Sketch(setting.origin, this.solids, this.shadeSketch);
    this.barriers = setting.barriers.filter(({ kind }) => kind !== 'parapet');
  }

  paint(tile: View, layer: number): void {
    const { origin, road } = this.setting;
    const shadeView = this.shadeViewFor(tile);
    this.meshTerrain(tile);
    meshRoad(this.road, road, tile, origin, 'ground');
    this.meshScenery(tile, shadeView);

    setView(this.view, shadeView, origin);
    this.renderer.render({ container: this.shadePass, target: this.shadeMap, clear: true, clearColor: [0, 0, 0, 0] });
    const { x, y, halfWidthM } = shadeView;
    setVector(this.shadeGrid, 'uShadeGrid', [x - halfWidthM - origin.x, y - halfWidthM - origin.y, 0.5 / halfWidthM]);
    setView(this.view, tile, origin);
    this.renderer.render({ container: this.colourPass, target: this.tiles, layer, clear: false });
  }

  destroy(): void {
    const meshes = [this.shade, this.terrain, this.road, this.solids];
    for (const part of [...meshes, this.shadePass, this.colourPass, this.shadeMap]) part.destroy();
  }

  private meshTerrain({ x, y, halfWidthM, pixelM }: View): void {
    const { origin, unpaved, terrain: map } = this.setting;
    const area = boxRound(x, y, halfWidthM);
    const isOnMap = area.minX > map.minX && area.maxX < map.maxX && area.minY > map.minY && area.maxY < map.maxY;
    const pieces =
      unpaved && isOnMap && pixelM < COARSE_PIXEL_M
        ? unpaved.filter((piece) => overlaps(piece, area))
        : [{ corners: rectangle({ x, y, heading: 0 }, 2 * halfWidthM, 2 * halfWidthM) }];
    this.terrain.clear();
    for (const { corners } of pieces) {
      const first = this.terrain.vertexCount;
      for (const corner of corners) this.terrain.push(corner.x - origin.x, corner.y - origin.y);
      for (let i = 2; i < corners.length; i++) this.terrain.triangle(first, first + i - 1, first + i);
    }
    this.terrain.upload();
  }

  /** From the ground up. A new kind of scenery is one more line here, and costs no draw call. */
  private meshScenery(tile: View, shadeView: View): void {
    const { sketch } = this;
    const { scene, props, floors, fixtures, paints, sun } = this.setting;
    this.shade.clear();
    this.solids.clear();
    sketch.pixelM = tile.pixelM;
    this.shadeSketch.texelM = shadeView.pixelM;
    sketchMarkings(sketch, scene.track, paints, tile);
    sketchEscapeRoads(sketch, scene.track, paints, tile);
    sketchVergeLogos(sketch, scene.track, paints, tile);
    sketchUndergrowth(sketch, this.setting, tile);
    sketchFeatures(sketch, floors, tile);
    sketchBridgeShadows(sketch, scene.track, shadeView);
    sketchBarriers(sketch, this.barriers, paints, shadeView);
    sketchFeatures(sketch, fixtures, shadeView);
    sketchProps(sketch, props, paints, tile, shadeView, sun);
    this.shade.upload();
    this.solids.upload();
  }

  /**
   * A raised point looks up its shadow where that would fall on the ground, so the map reaches past the tile on the
   * side away from the sun. Its texels line up with those of the next tile's, or shadows would show the join.
   */
  private shadeViewFor(tile: View): View {
    const { shadow } = this.setting.sun;
    const [pastX, pastY] = [HIGHEST_SHADED_M * shadow.x, HIGHEST_SHADED_M * (shadow.y - LEAN)];
    const size = this.shadeMap.width;
    const spanM = 2 * (tile.halfWidthM - GUTTER_PIXELS * tile.pixelM);
    const neededM = spanM + Math.max(Math.abs(pastX), Math.abs(pastY));
    const texelM = spanM / Math.floor(((size - 2 * SHADE_MARGIN_TEXELS - 1) * spanM) / neededM);
    const halfM = (size * texelM) / 2;
    const shiftM = (pastM: number): number =>
      halfM - spanM / 2 + texelM * (Math.floor(Math.min(0, pastM) / texelM) - SHADE_MARGIN_TEXELS);
    return squareView(tile.x + shiftM(pastX), tile.y + shiftM(pastY), halfM, texelM);
  }
}
