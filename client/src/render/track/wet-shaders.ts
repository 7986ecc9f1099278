import { DRY_STRIP_M } from '../../../../shared/src/physics/conditions.ts';
import { KERB_WIDTH_M } from '../../../../shared/src/track/track.ts';
import { float, type Program } from '../gpu/program.ts';
import { VIEW_GLSL } from '../gpu/view.ts';
import { ROAD_SHADER } from './road-shader.ts';

/** Laid over the painted road: it darkens it, and adds the sky or the lamps where water stands. */
export const WET_ROAD_SHADER: Program = {
  layout: ROAD_SHADER.layout,
  vertex: ROAD_SHADER.vertex,
  fragment: /* glsl */ `
    uniform sampler2D uClouds, uLights;
    uniform vec3 uSkyColour;
    uniform float uDarkness;
    // On the racing line, and off it.
    uniform vec2 uWetness;
    in vec2 vPlace, vScreen;
    in vec4 vTrack, vSide, vWear;
    out vec4 fragment;

    void main() {
      float beyondM = abs(vTrack.y) - vTrack.z;
      float paved = 1.0 - smoothstep(0.0, 0.5, beyondM - ${float(KERB_WIDTH_M)} * vSide.x);
      vec4 noise = texture(uClouds, vec2(0.012 * vTrack.x, 0.035 * vTrack.y)) - 0.5;
      float offLine = smoothstep(${float(DRY_STRIP_M.dry)}, ${float(DRY_STRIP_M.wet)}, abs(vTrack.y - vWear.x) + 2.0 * noise.g);
      float wet = mix(uWetness.x, uWetness.y, offLine);
      // Water gathers towards the edges, and is the last to go.
      float puddle = smoothstep(0.04, 0.2, noise.r + 0.14 * smoothstep(-4.0, 0.0, beyondM) - 0.4 * (1.0 - wet));
      // The sky's mirror image moves with the eye and not with the road, which is what reads as a shine.
      float glare = smoothstep(1.1, 0.0, length((vScreen - vec2(-0.25, 0.45)) * vec2(0.7, 1.0)));
      vec3 shine = (0.4 + 0.6 * uSkyColour) * (1.0 - 0.8 * uDarkness) * (0.05 + 0.17 * puddle) * (0.45 + glare);
      #ifdef LAMPLIT
        vec3 light = texture(uLights, 0.5 + 0.5 * vScreen + 0.03 * noise.ba).rgb;
        shine += light * (0.12 + 2.2 * light) / (1.0 + 7.0 * light.r * light.r) * (0.2 + 0.65 * puddle);
      #endif
      // Paint darkens less than asphalt, and a driver needs to see the edge.
      float dark = mix(0.48 + 0.08 * puddle, 0.16, smoothstep(-0.7, -0.45, beyondM));
      fragment = vec4(shine, dark) * wet * (2.0 - wet) * paved * vWear.w;
    }
  `,
};

/** A lamp's mirror image: a bright streak, broken up by the ripples that it lies on. */
export const REFLECTION_SHADER: Program = {
  layout: { aPosition: 2, aShape: 2, aColour: 3 },
  vertex: /* glsl */ `
    ${VIEW_GLSL}
    in vec2 aPosition, aShape;
    in vec3 aColour;
    out vec2 vPlace, vShape;
    out vec3 vColour;
    void main() {
      vPlace = aPosition;
      vShape = aShape;
      vColour = aColour;
      gl_Position = project(aPosition);
    }
  `,
  fragment: /* glsl */ `
    uniform sampler2D uClouds;
    in vec2 vPlace, vShape;
    in vec3 vColour;
    out vec4 fragment;
    void main() {
      vec4 ripple = texture(uClouds, vPlace / 7.0) - 0.5;
      float across = max(0.0, 1.0 - abs(vShape.x + 0.9 * ripple.b) * 1.3);
      float along = 1.0 - vShape.y * vShape.y;
      fragment = vec4(vColour * across * across * along * along * (1.0 + 2.0 * ripple.g), 0.0);
    }
  `,
};
