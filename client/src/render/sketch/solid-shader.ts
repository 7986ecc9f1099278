import { float, type Program } from '../gpu/program.ts';
import { VIEW_GLSL } from '../gpu/view.ts';
import { LIGHTING_GLSL, OUTPUT_GLSL } from '../light/lighting-glsl.ts';
import { LEAN } from '../light/sun.ts';
import { MATERIAL_GLSL } from './materials.ts';

/** Everything that stands on the ground. One shader for all materials makes a tile's props one draw call. */
export const SOLID_SHADER: Program = {
  layout: { aPosition: 2, aUv: 2, aColour: 4, aNormal: 3, aHeightAndMaterial: 2 },
  vertex: /* glsl */ `
    ${VIEW_GLSL}
    in vec2 aPosition, aUv, aHeightAndMaterial;
    in vec4 aColour;
    in vec3 aNormal;
    out vec2 vPlace, vScreen, vUv, vHeightAndMaterial;
    out vec4 vColour;
    out vec3 vNormal;
    void main() {
      vPlace = aPosition;
      vUv = aUv;
      vColour = aColour;
      vNormal = aNormal;
      vHeightAndMaterial = aHeightAndMaterial;
      gl_Position = project(aPosition);
      vScreen = gl_Position.xy;
    }
  `,
  fragment: /* glsl */ `
    ${LIGHTING_GLSL}
    ${OUTPUT_GLSL}
    ${MATERIAL_GLSL}
    uniform sampler2D uPlants, uSigns;
    uniform float uDarkness;
    in vec2 vPlace, vUv, vHeightAndMaterial;
    in vec4 vColour;
    in vec3 vNormal;

    const vec3 BARK = vec3(0.42, 0.33, 0.26);
    const vec3 FRESH_SNOW = vec3(0.93, 0.96, 1.0);

    // Courses of bricks or tiles: 0 in the joints, and the average of both where they are too small to see.
    float bond(vec2 place, vec2 footprint) {
      float stagger = 0.5 * mod(floor(place.y), 2.0);
      return pulses(place.y, 0.8, footprint.y) * pulses(place.x + stagger, 0.9, footprint.x);
    }

    vec3 plant(vec4 sheet, vec2 open, vec4 exposure) {
      vec3 baked = sheet.rgb / max(sheet.a, 0.004);
      // Leaves are warmer in the sun and cooler deep in the crown.
      vec3 albedo = vColour.rgb * mix(vec3(0.8, 0.95, 1.1), vec3(1.24, 1.14, 0.92), baked.r);
      albedo = mix(BARK, albedo, min(1.0, 2.0 * baked.b));
      albedo = mix(albedo, FRESH_SNOW, max(0.0, 2.0 * baked.b - 1.0));
      return illuminate(albedo, 1.5 * baked.r * open.x * exposure.r, 1.1 * baked.g, 0.0, exposure.b);
    }

    void main() {
      int material = int(vHeightAndMaterial.y + 0.5);
      float heightM = vHeightAndMaterial.x;
      vec2 ground = vPlace - vec2(0.0, ${float(LEAN)} * heightM);
      vec2 open = openness(ground, heightM);
      vec4 exposure = texture(uExposure, terrainUv(ground));
      vec2 footprint = fwidth(vUv) + 1e-5;
      vec3 albedo = vColour.rgb;
      vec3 normal = vNormal;
      float alpha = vColour.a;
      float roughness = material == GLOSS ? 0.3 : 0.8;
      vec3 own = vec3(0.0);

      if (material == PLANT) {
        vec4 sheet = texture(uPlants, vUv, -0.4);
        emit(vPlace, plant(sheet, open, exposure), sheet.a);
        return;
      } else if (material >= BALL) {
        float away = length(vUv);
        alpha *= clamp((1.0 - away) / footprint.x + 0.5, 0.0, 1.0);
        normal = normalize(vec3(0.8 * vUv, sqrt(max(0.1, 1.0 - away * away))));
        if (material == TYRE) albedo *= 0.25 + 0.75 * smoothstep(0.42 - footprint.x, 0.42 + footprint.x, away);
        if (material == HALO) {
          float fade = max(0.0, 1.0 - away);
          fragment = vec4(albedo * fade * fade, 0.0);
          return;
        }
      } else if (material >= SIGN) {
        float ink = texture(uSigns, vUv, -0.7).r;
        if (material == STENCIL) alpha *= 0.85 * ink;
        else albedo = mix(albedo, dot(albedo, vec3(0.3, 0.6, 0.1)) > 0.62 ? vec3(0.1, 0.11, 0.15) : vec3(0.98), ink);
        // Boards are lit from within after dark.
        if (material == SIGN) own = 0.3 * uDarkness * albedo;
      } else {
        vec4 mottle = clouds(vPlace, 9.7);
        albedo *= 1.0 + (material == STONE ? 0.24 : 0.05) * mottle.g;
        if (material == STONE) {
          normal = normalize(normal + vec3(0.25 * mottle.ba, 0.0));
        } else if (material == FACADE) {
          const vec2 BRICKS = vec2(7.0, 14.0);
          albedo = mix(vec3(0.78, 0.75, 0.7), albedo, 0.45 + 0.55 * bond(vUv * BRICKS, footprint * BRICKS));
          float glass = pulses(vUv.x - 0.29, 0.42, footprint.x) * pulses(vUv.y - 0.3, 0.48, footprint.y);
          albedo = mix(albedo, vec3(0.13, 0.2, 0.29), glass);
          own = uLampColour * glass * min(1.0, 2.0 * uDarkness);
        } else if (material == WOOD) {
          // Each plank is cut through rings that noise has pushed out of true.
          float plank = floor(vUv.y / 0.45);
          float ring = 5.0 * length(vec2(0.12 * vUv.x + sin(7.0 * plank), fract(vUv.y / 0.45) - 0.5)) + 3.0 * mottle.r;
          albedo *= 1.0 + 0.07 * sin(37.0 * plank) * resolved(0.7) - 0.2 * pulses(ring, 0.35, 11.0 * footprint.y);
          albedo *= 0.7 + 0.4 * pulses(vUv.y / 0.45, 0.82, footprint.y / 0.45);
        } else if (material == TILES) {
          albedo *= 0.74 + 0.34 * bond(vUv / 0.6, footprint / 0.6) + 0.14 * mottle.r;
        } else if (material == RIBBED) {
          albedo *= 0.82 + 0.22 * pulses(vUv.x / 0.7, 0.75, footprint.x / 0.7);
          roughness = 0.55;
        } else if (material == CHEQUER) {
          vec2 odd = vec2(pulses(vUv.x / 2.0, 0.5, footprint.x / 2.0), pulses(vUv.y / 2.0, 0.5, footprint.y / 2.0));
          albedo = mix(albedo, vec3(0.1, 0.1, 0.12), odd.x + odd.y - 2.0 * odd.x * odd.y);
        } else if (material >= ASPHALT) {
          vec2 paver = material == SLABS ? vUv / 1.17 : TURN * vPlace / vec2(0.9, 0.5);
          float laid = float(material != ASPHALT) * resolved(0.6);
          float tint = fract(43.7 * sin(dot(floor(paver + vec2(0.5 * mod(floor(paver.y), 2.0), 0.0)), vec2(1.3, 7.1))));
          albedo *= 1.0 + 0.12 * mottle.r + 0.14 * (cells(vPlace * TURN, 19.0).r - 0.5);
          albedo *= 1.0 + laid * (0.1 * tint + 0.13 * bond(paver, vec2(1.5 * uPixelM)) - 0.14);
          roughness = 0.9;
        } else if (material == GLOW) {
          own = albedo * (1.0 + 0.5 * mottle.g);
          albedo = vec3(0.0);
        }
        if (material == STONE || material == TILES) {
          albedo = mix(albedo, FRESH_SNOW, uSnow * smoothstep(0.66, 0.74, vNormal.z + 0.3 * mottle.r));
        }
      }
      // Walls darken towards their feet.
      open.y *= 1.0 - 0.14 * (1.0 - vNormal.z) * exp(-0.8 * heightM);
      emit(vPlace, lit(albedo, normal, roughness, open, exposure) + own, alpha);
    }
  `,
};
