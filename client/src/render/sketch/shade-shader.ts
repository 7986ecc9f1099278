import type { Program } from '../gpu/program.ts';
import { VIEW_GLSL } from '../gpu/view.ts';

/**
 * Paints a tile's shade map: sun shadow, the height of what casts it, and ambient occlusion. It is blended by maximum,
 * so shadows that overlap get no darker. A plant's shape comes from its sheet; anything else has a negative `aUv`.
 */
export const SHADE_SHADER: Program = {
  layout: { aPosition: 2, aUv: 2, aShade: 3 },
  blendMode: 'max',
  vertex: /* glsl */ `
    ${VIEW_GLSL}
    in vec2 aPosition, aUv;
    in vec3 aShade;
    out vec2 vUv;
    out vec3 vShade;
    void main() {
      vUv = aUv;
      vShade = aShade;
      gl_Position = project(aPosition);
    }
  `,
  fragment: /* glsl */ `
    uniform sampler2D uPlantShadows;
    in vec2 vUv;
    in vec3 vShade;
    out vec4 fragment;
    void main() {
      float shape = max(texture(uPlantShadows, vUv).r, step(vUv.x, -0.5));
      float shadow = shape * smoothstep(0.0, 1.0, vShade.x);
      fragment = vec4(shadow, vShade.y * smoothstep(0.0, 0.3, shadow), vShade.z * vShade.z, 1.0);
    }
  `,
};
