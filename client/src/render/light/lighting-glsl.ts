import { float } from '../gpu/program.ts';
import { LEAN } from './sun.ts';

/** The shade map holds the height of what casts each shadow as a share of this. */
export const TALLEST_CASTER_M = 32;
/** Nothing higher than this is shadowed, which bounds how far beyond its tile a shade map must reach. */
export const HIGHEST_SHADED_M = 7;

/** What the terrain, the road and the props share: noise, filtered patterns, shadows and the light itself. */
export const LIGHTING_GLSL = /* glsl */ `
  uniform sampler2D uClouds, uCells, uExposure, uShade;
  uniform vec3 uSunward, uSunColour, uSkyColour, uLampColour, uGlowColour;
  uniform vec4 uTerrainGrid;
  uniform vec3 uShadeGrid;
  uniform float uPixelM, uSnow;
  out vec4 fragment;

  const vec3 UP = vec3(0.0, 0.0, 1.0);
  const vec3 EYE = normalize(vec3(0.0, ${float(-LEAN)}, 1.0));
  // Light bounced off the land reaches a little way round a slope, and into a hill's shadow.
  const float WRAP = 0.3, BOUNCE = 0.28;
  const mat2 TURN = mat2(0.8, 0.6, -0.6, 0.8);

  vec4 clouds(vec2 place, float repeatM) { return texture(uClouds, place / repeatM) - 0.5; }
  vec4 cells(vec2 place, float repeatM) { return texture(uCells, place / repeatM); }
  vec2 terrainUv(vec2 place) { return place * uTerrainGrid.xy + uTerrainGrid.zw; }

  // 1 where a distance is positive, with an edge about a pixel wide.
  float inside(float distanceM) { return smoothstep(-0.75 * uPixelM, 0.75 * uPixelM, distanceM); }
  float band(float fromCentreM, float halfWidthM) {
    return inside(halfWidthM - fromCentreM) - inside(-halfWidthM - fromCentreM);
  }
  // A pulse train, on for a share of each unit, averaged over a pixel's footprint: far off it fades to that share.
  float pulses(float x, float share, float footprint) {
    vec2 ends = x + vec2(-0.6, 0.6) * footprint;
    vec2 sums = floor(ends) * share + min(fract(ends), share);
    return (sums.y - sums.x) / (1.2 * footprint);
  }
  // 1 while a feature of this size covers a few pixels, and 0 when it is too small to draw.
  float resolved(float sizeM) { return 1.0 - smoothstep(0.25 * sizeM, 0.7 * sizeM, uPixelM); }

  // How much of the sun (x) and of the sky (y) the props leave to a point at this height.
  vec2 openness(vec2 place, float heightM) {
    #ifdef LIVE
      return vec2(1.0);
    #else
      vec2 ground = place - heightM * uSunward.xy / uSunward.z;
      vec3 shade = texture(uShade, (ground - uShadeGrid.xy) * uShadeGrid.z).rgb;
      float under = smoothstep(0.5, 1.1, shade.g * ${float(TALLEST_CASTER_M)} - heightM);
      float low = 1.0 - smoothstep(${float(HIGHEST_SHADED_M - 1)}, ${float(HIGHEST_SHADED_M)}, heightM);
      float grounded = 1.0 - smoothstep(0.0, 0.03, heightM);
      return 1.0 - shade.rb * vec2(max(under * low, grounded), grounded);
    #endif
  }

  // Level ground gets the sun's full strength however low it is, and slopes get more or less.
  float facing(vec3 normal) {
    float share = max(dot(normal, uSunward) + WRAP, 0.0) / (uSunward.z + WRAP);
    return min(share, 0.45 + 0.55 * share);
  }

  float blinnPhong(vec3 normal, float roughness) {
    float gloss = 1.0 - roughness;
    return gloss * pow(max(dot(normal, normalize(uSunward + EYE)), 0.0), 6.0 + 60.0 * gloss * gloss);
  }

  vec3 illuminate(vec3 albedo, float sun, float sky, float highlight, float wetness) {
    vec3 colour = albedo * (uSunColour * sun + uSkyColour * sky + uGlowColour * wetness) + uSunColour * highlight;
    // A soft shoulder keeps the shape in sunlit snow and sand.
    vec3 over = max(colour - 0.8, 0.0);
    return min(colour, 0.8) + over / (1.0 + 3.6 * over);
  }

  vec3 lit(vec3 albedo, vec3 normal, float roughness, vec2 open, vec4 exposure) {
    float sun = open.x * mix(BOUNCE, 1.0, exposure.r);
    float sky = open.y * (0.8 + 0.2 * normal.z);
    return illuminate(albedo, sun * facing(normal) * (0.5 + 0.5 * open.y), sky, sun * blinnPhong(normal, roughness), exposure.b);
  }
`;

/** The light buffer holds this many full-strength lights on one spot before it saturates. */
export const LIGHT_HEADROOM = 2.5;

/** The last step of whatever is drawn to the screen: the light buffer, a rainy sky's gloom, and a vignette. */
export const FINISH_GLSL = /* glsl */ `
  uniform sampler2D uLights;
  uniform vec3 uLightGain;
  uniform float uGloom;
  in vec2 vScreen;

  vec3 finish(vec3 colour) {
    colour = mix(colour, vec3(0.52, 0.58, 0.68) * dot(colour, vec3(0.33)), 0.42 * uGloom);
    #ifdef LAMPLIT
      // Light multiplies what is there, on a curve that leaves white white, so lava and windows don't burn out.
      vec3 light = texture(uLights, 0.5 + 0.5 * vScreen).rgb * ${float(LIGHT_HEADROOM)};
      vec3 gain = uLightGain * light / (1.0 + 0.55 * light.r);
      colour = colour * (1.0 + gain) / (1.0 + gain * colour * colour * (0.45 + 0.55 * colour));
    #endif
    return colour * (1.0 - 0.06 * dot(vScreen, vScreen));
  }
`;

export const MOST_WINDOWS = 12;

/** Ends a shader that paints tiles and, as LIVE, also draws what passes over cars, fading where one is beneath. */
export const OUTPUT_GLSL = /* glsl */ `
  #ifdef LIVE
    ${FINISH_GLSL}
    uniform vec3 uWindows[${MOST_WINDOWS}];
    uniform float uWindowCount;
  #endif

  void emit(vec2 place, vec3 colour, float alpha) {
    #ifdef LIVE
      float clear = 0.0;
      for (int i = 0; i < int(uWindowCount); i++) {
        clear = max(clear, uWindows[i].z * (1.0 - smoothstep(3.0, 7.5, distance(place, uWindows[i].xy))));
      }
      alpha *= 1.0 - clear;
      colour = finish(colour);
    #endif
    fragment = vec4(colour * alpha, alpha);
  }
`;
