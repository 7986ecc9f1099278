import type { Container, TextureSource, WebGLRenderer } from 'pixi.js';
import { type Program, type Resources } from '../gpu/program.ts';
import { targetTexture } from '../gpu/textures.ts';
import { Triangles } from '../gpu/triangles.ts';
import { VIEW_GLSL, type View, type ViewTurn } from '../gpu/view.ts';
import { FINISH_GLSL } from '../light/lighting-glsl.ts';
import { live } from './programs.ts';
import type { Setting } from './setting.ts';
import { densityOf, GUTTER_PIXELS } from './tile-grid.ts';
import { TilePainter } from './tile-painter.ts';
import { TilePool, type Patch, type PoolSize } from './tile-pool.ts';

const SMALL_POOL: PoolSize = { tilePixels: 384, layers: 80 };
const LARGE_POOL: PoolSize = { tilePixels: 512, layers: 96 };
const MOST_PIXELS_FOR_SMALL_POOL = 1.5e6;

/** Small tiles keep a slow device's frames even; large ones let a large screen keep up at one tile a frame. */
export function poolSizeFor(screenPixels: number): PoolSize {
  return screenPixels > MOST_PIXELS_FOR_SMALL_POOL ? LARGE_POOL : SMALL_POOL;
}

export const TILE_SHADER: Program = {
  layout: { aPosition: 2, aTexel: 3 },
  blendMode: 'none',
  vertex: /* glsl */ `
    ${VIEW_GLSL}
    in vec2 aPosition;
    in vec3 aTexel;
    out vec2 vScreen;
    out vec3 vTexel;
    void main() {
      vTexel = aTexel;
      gl_Position = project(aPosition);
      vScreen = gl_Position.xy;
    }
  `,
  fragment: /* glsl */ `
    ${FINISH_GLSL}
    uniform sampler2DArray uTiles;
    in vec3 vTexel;
    out vec4 fragment;
    void main() { fragment = vec4(finish(texture(uTiles, vTexel).rgb), 1.0); }
  `,
};

/** Everything that stands still, drawn from painted tiles in one opaque pass. */
export class Ground {
  readonly layer: Container;
  readonly size: PoolSize;
  private readonly setting: Setting;
  private readonly tiles: TextureSource;
  private readonly painter: TilePainter;
  private readonly pool: TilePool;
  private readonly patches: Triangles;

  /** `screen` is shared by all that draws to the screen. */
  constructor(renderer: WebGLRenderer, setting: Setting, size: PoolSize, screen: Resources) {
    this.setting = setting;
    this.size = size;
    this.tiles = targetTexture(size.tilePixels, size.tilePixels, size.layers);
    this.painter = new TilePainter(renderer, setting, this.tiles);
    this.pool = new TilePool(size, setting.terrain, (view, layer) => this.painter.paint(view, layer));
    this.patches = new Triangles(live(TILE_SHADER, setting.theme), { ...screen, uTiles: this.tiles });
    this.layer = this.patches.mesh;
  }

  update(view: View, ahead: View, detail: number, turn: ViewTurn): void {
    this.patches.clear();
    for (const patch of this.pool.cover(view, ahead, detail, turn)) {
      this.corner(patch, patch.minX, patch.minY);
      this.corner(patch, patch.maxX, patch.minY);
      this.corner(patch, patch.maxX, patch.maxY);
      this.corner(patch, patch.minX, patch.maxY);
      this.patches.closeQuad();
    }
    this.patches.upload();
  }

  /** Needed once at the start, and whenever the tiles have been lost with their context. */
  repaint(): void {
    this.pool.reset();
  }

  destroy(): void {
    for (const part of [this.patches, this.painter, this.tiles]) part.destroy();
  }

  private corner({ tile }: Patch, x: number, y: number): void {
    const { origin } = this.setting;
    const texel = (metres: number): number => (GUTTER_PIXELS + metres * densityOf(tile.level)) / this.size.tilePixels;
    this.patches.push(x - origin.x, y - origin.y, texel(x - tile.west), texel(y - tile.south), tile.layer);
  }
}
