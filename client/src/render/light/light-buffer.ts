import { Container, type TextureSource, type UniformGroup, type WebGLRenderer } from 'pixi.js';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Rgb } from '../gpu/colour.ts';
import { float, type Program } from '../gpu/program.ts';
import { targetTexture } from '../gpu/textures.ts';
import { Triangles } from '../gpu/triangles.ts';
import { isInView, VIEW_GLSL, type View } from '../gpu/view.ts';
import { LIGHT_HEADROOM } from './lighting-glsl.ts';

/** Light is smooth, so a buffer this small serves any screen, and a light costs a few thousand pixels at most. */
const BUFFER_PIXELS = 160;

/** A pool of light round a point, or a beam from it. */
export interface Light extends Vector {
  reachM: number;
  colour: Rgb;
  /** A beam's direction. */
  heading?: number;
  /** It stands over the road, which shows its image when wet. */
  isMirrored?: boolean;
}

/** Half a beam's width at its far end, as a share of its reach. */
const BEAM_SPREAD = 0.42;

export const LIGHT_SHADER: Program = {
  layout: { aPosition: 2, aShape: 3, aColour: 3 },
  blendMode: 'add',
  vertex: /* glsl */ `
    ${VIEW_GLSL}
    in vec2 aPosition;
    in vec3 aShape, aColour;
    out vec3 vShape, vColour;
    void main() {
      vShape = aShape;
      vColour = aColour / ${float(LIGHT_HEADROOM)};
      gl_Position = project(aPosition);
    }
  `,
  fragment: /* glsl */ `
    // Along and across the light, in units of its reach, and 1 for a beam.
    in vec3 vShape, vColour;
    out vec4 fragment;
    void main() {
      float away = dot(vShape.xy, vShape.xy);
      float fade = max(0.0, 1.0 - away);
      float aside = abs(vShape.y) / (0.035 + ${BEAM_SPREAD - 0.04} * vShape.x);
      float beam = (1.0 - smoothstep(0.25, 1.0, aside)) * smoothstep(0.0, 0.04, vShape.x);
      fragment = vec4(vColour * fade * fade / (1.0 + 2.0 * away) * mix(1.0, beam, vShape.z), 0.0);
    }
  `,
};

/** Adds up every light in one draw call. The ground reads the sum once a pixel, however many there are. */
export class LightBuffer {
  readonly texture: TextureSource = targetTexture(BUFFER_PIXELS, BUFFER_PIXELS);
  private readonly origin: Vector;
  private readonly quads: Triangles;
  private readonly pass = new Container();

  constructor(origin: Vector, view: UniformGroup) {
    this.origin = origin;
    this.quads = new Triangles(LIGHT_SHADER, { view });
    this.pass.addChild(this.quads.mesh);
  }

  render(renderer: WebGLRenderer, view: View, lights: readonly Light[]): void {
    this.quads.clear();
    for (const light of lights) if (isInView(view, light.x, light.y, light.reachM)) this.add(light);
    this.quads.upload();
    renderer.render({ container: this.pass, target: this.texture, clear: true, clearColor: [0, 0, 0, 0] });
  }

  destroy(): void {
    for (const part of [this.quads, this.pass, this.texture]) part.destroy();
  }

  private add({ x, y, reachM, colour, heading }: Light): void {
    const isBeam = heading !== undefined;
    const alongX = reachM * Math.cos(heading ?? 0);
    const alongY = reachM * Math.sin(heading ?? 0);
    const corner = (along: number, across: number): void => {
      const east = x - this.origin.x + along * alongX - across * alongY;
      const north = y - this.origin.y + along * alongY + across * alongX;
      this.quads.push(east, north, along, across, Number(isBeam), colour[0], colour[1], colour[2]);
    };
    const [back, near, far] = isBeam ? [0, 0.04, BEAM_SPREAD] : [-1, 1, 1];
    corner(back, -near);
    corner(1, -far);
    corner(1, far);
    corner(back, near);
    this.quads.closeQuad();
  }
}
