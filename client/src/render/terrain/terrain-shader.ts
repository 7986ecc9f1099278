import type { Theme } from '../../../../shared/src/world/theme.ts';
import { withDefines, type Program } from '../gpu/program.ts';
import { VIEW_GLSL } from '../gpu/view.ts';
import { LIGHTING_GLSL } from '../light/lighting-glsl.ts';
import { COVER_GLSL } from './cover-glsl.ts';
import { LIQUID_GLSL } from './liquid-glsl.ts';

export const GROUND_STOPS = 8;

export function terrainShader({ terrain: { cover, liquid } }: Theme): Program {
  const names = [cover, ...(liquid ? ['liquid', liquid.kind] : [])];
  return withDefines(
    TERRAIN_SHADER,
    names.map((name) => name.toUpperCase()),
  );
}

const TERRAIN_SHADER: Program = {
  layout: { aPosition: 2 },
  blendMode: 'none',
  vertex: /* glsl */ `
    ${VIEW_GLSL}
    in vec2 aPosition;
    out vec2 vPlace;
    void main() {
      vPlace = aPosition;
      gl_Position = project(aPosition);
    }
  `,
  fragment: /* glsl */ `
    ${LIGHTING_GLSL}
    uniform sampler2D uRelief;
    uniform vec3 uGround[${GROUND_STOPS}];
    uniform vec3 uCliff, uShore, uVerge, uFoliage, uRock;
    uniform vec2 uHeightRangeM;
    uniform float uGroundRoughness;
    in vec2 vPlace;

    // The noise that every cover and liquid draws on, from the broadest to the finest.
    struct Noise { vec4 broad; vec4 middle; vec4 fine; vec4 tiny; vec4 spots; float grain; };
    ${COVER_GLSL}
    ${LIQUID_GLSL}

    vec3 colourAtHeight(float share) {
      float stop = clamp(share, 0.0, 0.999) * ${GROUND_STOPS - 1}.0;
      return mix(uGround[int(stop)], uGround[int(stop) + 1], fract(stop));
    }

    void main() {
      Noise noise;
      noise.broad = clouds(TURN * vPlace, 417.0);
      noise.middle = clouds(vPlace + 22.0 * noise.broad.rg, 71.0);
      noise.fine = clouds(vPlace * TURN + 3.0 * noise.middle.rg, 15.7);
      noise.spots = cells(TURN * vPlace + 2.5 * noise.middle.rg, 37.3);
      noise.tiny = clouds(TURN * vPlace + 0.5 * noise.fine.rg, 4.3);
      noise.grain = cells(vPlace * TURN, 23.0).r - 0.5;

      // A ragged lookup hides the terrain's grid.
      vec2 uv = terrainUv(vPlace + 4.0 * noise.middle.rg + 0.9 * noise.fine.rg);
      vec4 relief = texture(uRelief, uv);
      vec4 exposure = texture(uExposure, uv);
      float heightM = relief.x;
      // Beyond its edges the map is mirrored, and so are its slopes.
      vec2 slope = relief.yz * (1.0 - 2.0 * mod(floor(uv), 2.0));
      float wild = smoothstep(0.0, 3.5, relief.w * (1.0 + 1.5 * noise.middle.r));

      float share = (heightM - uHeightRangeM.x) / (uHeightRangeM.y - uHeightRangeM.x);
      vec3 albedo = mix(uVerge, colourAtHeight(share + 0.22 * noise.broad.r + 0.1 * noise.middle.r), 0.2 + 0.8 * smoothstep(0.0, 8.0, relief.w));
      vec2 bump = vec2(0.0);
      cover(noise, wild, relief.w, exposure, albedo, bump);

      float steep = length(slope) + 0.3 * noise.middle.g + 0.16 * noise.fine.r;
      float cliff = smoothstep(CLIFF_SLOPE - 0.04, CLIFF_SLOPE + 0.08, steep) * wild;
      vec4 strata = clouds(vec2(heightM + 1.2 * noise.middle.r, 0.03 * (vPlace.x + vPlace.y)), 38.0);
      vec4 crags = cells(vPlace + 2.0 * noise.fine.rg, 83.0);
      vec3 rock = uCliff * (1.0 + 0.5 * strata.r + 0.16 * (crags.a - 0.5) + 0.14 * noise.fine.g + 0.1 * noise.grain);
      // Ledges: each catches the light on its lip and shades what is under it.
      float ledge = fract(heightM / 2.3 + 0.9 * crags.a + 0.5 * noise.fine.r);
      float lip = smoothstep(0.0, 0.75, ledge) - smoothstep(0.88, 1.0, ledge) - 0.5;
      rock *= (1.14 + 0.3 * lip * resolved(1.8)) * (0.84 + 0.16 * smoothstep(0.0, 0.07, crags.b));
      albedo = mix(albedo, rock, cliff);
      vec2 facet = vec2(crags.a, fract(crags.a * 7.0)) - 0.5;
      bump = mix(bump, slope * strata.b * 1.6 + 0.4 * facet + 0.5 * noise.fine.ba + 0.3 * noise.tiny.ba, cliff);

      #ifdef LIQUID
        float shoreM = heightM / (0.06 + length(slope));
        albedo = shore(noise, shoreM, exposure.b, albedo);
      #endif
      vec2 open = openness(vPlace, 0.0);
      vec2 groundOpen = open * vec2(1.0, 0.84 + 0.32 * exposure.g);
      // Steeper than it is, so that gentle hills still read from above.
      vec3 normal = normalize(vec3(-1.6 * slope - 1.3 * bump, 1.0));
      vec3 colour = lit(albedo, normal, uGroundRoughness, groundOpen, exposure);
      #ifdef LIQUID
        colour = mix(colour, liquid(noise, -heightM, -shoreM, open, exposure), inside(-shoreM));
      #endif
      fragment = vec4(colour, 1.0);
    }
  `,
};
