import { PAVING_COLOURS } from '../../../../shared/src/track/paving.ts';
import { GRAVEL_SETBACK_M, KERB_WIDTH_M } from '../../../../shared/src/track/track.ts';
import { rgb } from '../gpu/colour.ts';
import { float, type Program } from '../gpu/program.ts';
import { VIEW_GLSL } from '../gpu/view.ts';
import { LIGHTING_GLSL, OUTPUT_GLSL } from '../light/lighting-glsl.ts';

/** Everything between the barriers, in track coordinates: asphalt, lines, kerbs, verge and gravel. */
export const ROAD_SHADER: Program = {
  layout: { aPosition: 2, aPlace: 4, aSide: 4, aWear: 4, aPaving: 3 },
  vertex: /* glsl */ `
    ${VIEW_GLSL}
    in vec2 aPosition;
    in vec4 aPlace, aSide, aWear;
    in vec3 aPaving;
    out vec3 vPaving;
    out vec2 vPlace, vScreen;
    out vec4 vTrack, vSide, vWear;
    void main() {
      vPlace = aPosition;
      vTrack = aPlace;
      vSide = aSide;
      vWear = aWear;
      vPaving = aPaving;
      gl_Position = project(aPosition);
      vScreen = gl_Position.xy;
    }
  `,
  fragment: /* glsl */ `
    ${LIGHTING_GLSL}
    ${OUTPUT_GLSL}
    uniform vec3 uRoad, uMarking, uKerb[2], uRunoff, uVerge;
    uniform vec3 uRoadRoughness;
    uniform float uMown;
    in vec2 vPlace;
    // Distance along the lap, offset, and how far out the edge and the barrier are.
    in vec4 vTrack;
    // Kerb, gravel, and the direction away from the road.
    in vec4 vSide;
    // The racing line's offset, how hard cars brake and turn there, and opacity.
    in vec4 vWear;
    // Gravel and snow on the road, and whether the verge is paved.
    in vec3 vPaving;

    const float KERB_M = ${float(KERB_WIDTH_M)};
    const float STRIPE_PAIR_M = 3.2;
    const vec3 GRAVEL = vec3(${rgb(PAVING_COLOURS.gravel).map(float).join()});
    const vec3 SNOW = vec3(${rgb(PAVING_COLOURS.snow).map(float).join()});

    vec3 asphalt(vec4 broad, vec4 fine, vec4 streaks, float grain, float beyondM) {
      vec3 albedo = uRoad * (1.0 + 0.13 * broad.g + 0.07 * fine.g + 0.17 * grain + 0.1 * streaks.r);
      float fromLineM = vTrack.y - vWear.x;
      float rubber = exp(-0.2 * fromLineM * fromLineM) * (0.17 + 0.14 * vWear.z) * (1.0 + 1.5 * streaks.g);
      float skids = smoothstep(0.1, 0.3, streaks.a) * exp(-0.09 * fromLineM * fromLineM) * vWear.y;
      albedo *= 1.0 - rubber - 0.3 * skids;
      // Cracks sealed with tar, here and there.
      float seam = cells(vPlace + 1.6 * fine.rg, 211.0).b;
      albedo *= 1.0 - 0.2 * band(seam * 7.0, 0.09) * smoothstep(0.1, 0.2, broad.r);
      // What the wind brings lies off the line.
      float dust = smoothstep(-2.6, 0.4, beyondM + 3.0 * streaks.r + 2.0 * broad.r + 1.2 * fine.r);
      return mix(albedo, mix(uRunoff, uVerge, uSnow), dust * dust * (0.2 - 0.11 * uMown + 0.22 * uSnow) * (1.0 - vPaving.z));
    }

    // Wheels sweep two bands clear along the line, and throw what is loose to the sides.
    vec3 looseRoad(vec3 colour, vec3 swept, vec4 fine, vec4 streaks, float grain) {
      float fromLineM = abs(vTrack.y - vWear.x) + 1.2 * streaks.g;
      float ruts = exp(-2.5 * (fromLineM - 0.85) * (fromLineM - 0.85)) + 0.5 * exp(-0.15 * fromLineM * fromLineM);
      return mix(colour * (1.0 + grain + 0.1 * fine.g + 0.22 * streaks.r), swept, clamp(0.42 * ruts + 0.9 * streaks.a, 0.0, 0.7));
    }

    // Lays a colour over a premultiplied one.
    void lay(inout vec4 under, vec3 colour, float alpha) { under = mix(under, vec4(colour, 1.0), alpha); }

    void main() {
      float alongM = vTrack.x;
      float beyondM = abs(vTrack.y) - vTrack.z;
      float toBarrierM = vTrack.w - abs(vTrack.y);
      vec4 broad = clouds(TURN * vPlace, 93.0);
      vec4 fine = clouds(vPlace + 4.0 * broad.rg, 11.3);
      float grain = cells(vPlace * TURN, 19.0).r - 0.5;
      vec4 streaks = clouds(vec2(0.022 * vTrack.x, vTrack.y - vWear.x), 9.0);
      // Snow lies on gravel, so that no asphalt shows where one gives way to the other.
      vec2 loose = vec2(vPaving.x + vPaving.y * step(0.01, vPaving.x), vPaving.y);
      loose = smoothstep(0.35, 0.65, loose + (8.8 * streaks.r + 2.0 * grain) * loose * (1.0 - loose));
      vec4 paint = vec4(0.0);

      #ifdef LIVE
        lay(paint, vec3(0.62, 0.62, 0.6) * (1.0 + 0.12 * fine.g + 0.08 * grain), inside(toBarrierM + 0.3));
      #else
        float stripe = pulses((alongM + 0.7 * beyondM) / 11.0, 0.5, (uPixelM + 0.25) / 11.0);
        lay(paint, uVerge * mix(vec3(0.72, 0.8, 0.74), vec3(1.25, 1.2, 1.05), stripe), 0.24 * uMown * inside(toBarrierM));
        lay(paint, uRunoff * (0.8 + 0.25 * grain), 0.6 - 0.6 * smoothstep(0.15, 0.75, beyondM + 0.9 * fine.r + 0.4 * grain));
      #endif

      float trapM = min(beyondM - ${float(GRAVEL_SETBACK_M)}, toBarrierM + 0.4);
      // Blending the distances from a trap's sides and its end rounds its corners.
      trapM = 3.0 - length(max(3.0 - vec2(trapM, 14.0 * (vSide.y - 0.5)), 0.0)) + 0.35 * fine.r;
      float gravel = inside(trapM);
      float rake = sin((beyondM + 0.8 * broad.r) * 7.0) * resolved(0.6);
      vec3 stones = uRunoff * (1.0 + 0.3 * grain + 0.12 * broad.g + 0.05 * fine.g);
      lay(paint, stones * (0.84 + 0.16 * smoothstep(0.0, 0.7, trapM)), gravel);

      // Ruts, where cars have run wide.
      float across = beyondM + 1.6 * sin(0.043 * alongM) + 0.9 * sin(0.071 * alongM);
      float ruts = pulses(across / 1.6, 0.2, (uPixelM + 0.1) / 1.6) * smoothstep(0.06, 0.2, clouds(vec2(0.06 * alongM, across), 37.0).r);
      lay(paint, 0.45 * mix(uVerge, uRunoff, 0.6), 0.11 * ruts * smoothstep(0.0, 1.5, toBarrierM));

      // A ploughed bank of snow along each edge.
      float bankM = beyondM - 1.5 - 1.3 * vSide.x + 1.1 * fine.r + 1.5 * broad.r;
      float bank = uSnow * exp(-1.1 * bankM * bankM) * (1.0 - gravel);
      lay(paint, uVerge * (1.03 + 0.04 * grain), min(1.0, 2.5 * bank));

      // Snow on the road has drifted over the verge too.
      float drift = vPaving.y * (1.0 - uSnow) * smoothstep(0.5, -0.4, beyondM - 1.6 + 4.0 * fine.r + 4.0 * broad.r) * smoothstep(-0.5, 0.3, toBarrierM);
      lay(paint, SNOW * (1.08 + 0.04 * grain), drift);
      vec3 tarmac = asphalt(broad, fine, streaks, grain, beyondM);
      lay(paint, tarmac * (1.0 + 0.25 * smoothstep(0.0, 0.3, beyondM)), vPaving.z);

      float kerbM = KERB_M * smoothstep(0.1, 0.7, vSide.x);
      float hasKerb = smoothstep(0.0, 0.2, kerbM);
      float kerb = inside(kerbM - beyondM) * hasKerb;
      lay(paint, 0.55 * uRoad, 0.5 * hasKerb * inside(kerbM + 0.16 - beyondM));
      vec3 stripes = mix(uKerb[0], uKerb[1], pulses(alongM / STRIPE_PAIR_M, 0.5, uPixelM / STRIPE_PAIR_M));
      float scuffed = smoothstep(-0.1, 0.4, fine.g) * (1.0 - smoothstep(0.0, KERB_M, beyondM));
      lay(paint, stripes * (0.98 + 0.06 * grain - 0.22 * scuffed), kerb);

      float road = inside((0.25 + 1.3 * fine.r) * max(loose.x, loose.y) - beyondM);
      float line = band(beyondM + 0.32, max(0.14, 0.3 * uPixelM)) * (0.9 + 0.25 * grain);
      // Each has to stand out from ground of its own colour: grey among sand, and packed dark among snow.
      vec3 stone = mix(vec3(0.47, 0.43, 0.4), GRAVEL, max(uMown, uSnow));
      vec3 trodden = SNOW * mix(vec3(1.0), vec3(0.72, 0.75, 0.8), uSnow);
      vec3 surface = mix(mix(tarmac, uMarking, line), looseRoad(stone, 0.68 * stone, fine, streaks, 0.34 * grain), loose.x);
      lay(paint, mix(surface, looseRoad(trodden, trodden * vec3(0.65, 0.69, 0.75), 0.4 * fine, streaks, 0.05 * grain), loose.y), road);

      kerb *= 1.0 - road;
      float tilt = kerb * 0.3 * (beyondM / KERB_M - 0.6) + gravel * 0.05 * rake + 0.5 * bank * bankM;
      vec3 normal = normalize(vec3(vSide.zw * tilt + fine.ba * (0.05 + 0.32 * gravel + 0.2 * loose.x * road + 0.4 * bank), 1.0));
      float roughness = mix(mix(uRoadRoughness.z, uRoadRoughness.y, kerb), uRoadRoughness.x, road);
      vec4 exposure = texture(uExposure, terrainUv(vPlace));
      vec3 colour = lit(paint.rgb / max(paint.a, 0.001), normal, 0.5 + 0.5 * roughness, openness(vPlace, 0.0), exposure);
      emit(vPlace, colour, paint.a * vWear.w);
    }
  `,
};
