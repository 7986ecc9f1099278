import type { Container } from 'pixi.js';
import { magnitude, type Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Rgb } from './colour.ts';
import type { Program, Resources } from './program.ts';
import { Triangles } from './triangles.ts';

/** Part of a texture, in shares of its size from the top left. */
export type Region = readonly [left: number, top: number, right: number, bottom: number];

const QUAD_VERTEX_SHADER = /* glsl */ `
  in vec2 aPosition, aUV;
  in vec4 aTint;
  out vec2 vUV;
  out vec4 vTint;
  uniform mat3 uProjectionMatrix, uWorldTransformMatrix, uTransformMatrix;

  void main() {
    vec3 clip = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(aPosition, 1.0);
    gl_Position = vec4(clip.xy, 0.0, 1.0);
    vUV = aUV;
    vTint = aTint;
  }
`;

/** The fragment shader gets each quad's region and tint, as `vUV` and `vTint`. */
export function quadShader(fragment: string): Program {
  return { layout: { aPosition: 2, aUV: 2, aTint: 4 }, vertex: QUAD_VERTEX_SHADER, fragment };
}

/** Rectangles that are written afresh each frame and drawn in one call. */
export class QuadBatch {
  private readonly triangles: Triangles;
  private readonly origin: Vector;
  private readonly tint = new Float32Array(4);

  /** Vertices are kept relative to `origin`, as a surveyed circuit's own coordinates can swamp a float. */
  constructor(layer: Container, program: Program, resources: Resources, origin: Vector = { x: 0, y: 0 }) {
    this.origin = origin;
    this.triangles = new Triangles(program, resources);
    layer.addChild(this.triangles.mesh).position.copyFrom(origin);
  }

  /** Sets the tint of the quads that follow. */
  ink(colour: Rgb, alpha: number): this {
    const { tint } = this;
    tint[0] = colour[0];
    tint[1] = colour[1];
    tint[2] = colour[2];
    tint[3] = alpha;
    return this;
  }

  /** Centred on a point, with the region's right side towards `heading`. With y up, its top is to the left of that. */
  stamp(region: Region, centre: Vector, heading: number, length: number, width: number): void {
    const cos = Math.cos(heading) / 2;
    const sin = Math.sin(heading) / 2;
    this.quad(region, centre.x, centre.y, cos * length, sin * length, -sin * width, cos * width);
  }

  /** Stretched from one point to another. */
  line(region: Region, from: Vector, to: Vector, width: number): void {
    const alongX = (to.x - from.x) / 2;
    const alongY = (to.y - from.y) / 2;
    const scale = width / 2 / (magnitude(alongX, alongY) || 1);
    this.quad(region, from.x + alongX, from.y + alongY, alongX, alongY, -alongY * scale, alongX * scale);
  }

  /** Upright on the screen, where y is down. */
  box(region: Region, x: number, y: number, width: number, height: number): void {
    this.quad(region, x, y, width / 2, 0, 0, -height / 2);
  }

  /** Shows what has been written since the last call. */
  flush(): void {
    this.triangles.upload();
    this.triangles.clear();
  }

  destroy(): void {
    this.triangles.destroy();
  }

  private quad(region: Region, x: number, y: number, rightX: number, rightY: number, upX: number, upY: number): void {
    this.vertex(x - rightX + upX, y - rightY + upY, region[0], region[1]);
    this.vertex(x + rightX + upX, y + rightY + upY, region[2], region[1]);
    this.vertex(x + rightX - upX, y + rightY - upY, region[2], region[3]);
    this.vertex(x - rightX - upX, y - rightY - upY, region[0], region[3]);
    this.triangles.closeQuad();
  }

  private vertex(x: number, y: number, u: number, v: number): void {
    const at = this.triangles.vertex();
    const { floats } = this.triangles;
    floats[at] = x - this.origin.x;
    floats[at + 1] = y - this.origin.y;
    floats[at + 2] = u;
    floats[at + 3] = v;
    for (let i = 0; i < 4; i++) floats[at + 4 + i] = this.tint[i];
  }
}
