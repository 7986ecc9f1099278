import { float, type Program } from '../gpu/program.ts';
import { VIEW_GLSL } from '../gpu/view.ts';
import { SKINS, type Skin } from './skins.ts';

const table = (name: string, row: (skin: Skin) => number[]): string =>
  `const vec4 ${name}[] = vec4[](${Object.values(SKINS)
    .map((skin) => `vec4(${row(skin).map(float).join()})`)
    .join()});`;

/** Faces come already lit and projected. It reads no texture, as it is drawn afresh in every frame. */
export const BUILDING_SHADER: Program = {
  layout: { aPosition: 2, aUv: 3, aEdges: 4, aColour: 4, aSkin: 1 },
  vertex: /* glsl */ `
    ${VIEW_GLSL}
    ${table('COURSES', ({ courses = [1, 1], relief = 0, lit = 0 }) => [...courses, relief, lit])}
    ${table('OPENINGS', ({ frame = [0, 0], glass = [0, 0] }) => [...frame, ...glass])}
    ${table('CENTRES', ({ centre = 0.5 }) => [0.5, centre, 0, 0])}
    uniform float uDarkness;
    in vec2 aPosition;
    in vec3 aUv;
    in vec4 aEdges, aColour;
    in float aSkin;
    out vec3 vUv;
    out vec4 vEdges, vColour;
    flat out vec4 vCourses, vOpening;
    flat out vec2 vCentre;
    void main() {
      int skin = int(aSkin);
      vCourses = COURSES[skin] * vec4(1.0, 1.0, 1.0, uDarkness);
      vOpening = OPENINGS[skin];
      vCentre = CENTRES[skin].xy;
      vUv = aUv;
      vEdges = aEdges;
      vColour = aColour;
      gl_Position = project(aPosition);
    }
  `,
  fragment: /* glsl */ `
    uniform vec3 uSkyColour, uLampColour;
    // Cells across and up, over a weight that undoes the perspective.
    in vec3 vUv;
    // Pixels inside each edge.
    in vec4 vEdges, vColour;
    flat in vec4 vCourses, vOpening;
    flat in vec2 vCentre;
    out vec4 fragment;

    float hash(vec2 cell) {
      float mixed = fract(dot(cell, vec2(0.3183, 0.7071)));
      return fract(437.5 * mixed * mixed);
    }

    // How much of a pixel's footprint is within a span, given its distance from the span's centre.
    vec2 covered(vec2 away, vec2 size, vec2 pixels) {
      return clamp((0.5 * size - away) * pixels + 0.5, vec2(0.0), min(size * pixels, 1.0));
    }

    void main() {
      vec2 uv = vUv.xy / vUv.z;
      vec2 pixels = 1.0 / (fwidth(uv) + 1e-5);

      // Each pattern fades to its mean as its cells shrink towards a pixel.
      vec2 course = uv * vCourses.xy;
      vec2 coursePixels = pixels / vCourses.xy;
      course.x += 0.5 * floor(course.y);
      vec2 brick = covered(abs(fract(course) - 0.5), vec2(0.93, 0.84), coursePixels);
      float resolved = clamp(0.5 * min(coursePixels.x, coursePixels.y) - 0.7, 0.0, 1.0);
      float shade = 1.0 + vCourses.z * resolved * (brick.x * brick.y + 0.7 * hash(floor(course)) - 1.13);

      vec2 within = fract(uv) - vCentre;
      vec2 sharp = clamp(0.6 * pixels - 0.8, 0.0, 1.0);
      vec2 frame = mix(vOpening.xy, covered(abs(within), vOpening.xy, pixels), sharp);
      vec2 glass = mix(vOpening.zw, covered(abs(within), vOpening.zw, pixels), sharp);
      float mullion = 1.0 - 0.6 * sharp.x * clamp((0.02 - abs(within.x)) * pixels.x + 0.5, 0.0, 1.0);
      float room = hash(floor(uv));
      float isLit = mix(vCourses.w, step(room + 0.001, vCourses.w), sharp.x * sharp.y);
      vec3 lamp = uLampColour * (vec3(1.15, 0.95, 0.62) + fract(7.0 * room) * vec3(-0.2, 0.15, 0.6));
      vec3 pane = mix(uSkyColour * vec3(0.36, 0.52, 0.62) * (0.85 + within.y + 0.4 * room), lamp, isLit);

      vec3 colour = mix(vColour.rgb * shade, 0.4 * vColour.rgb + uSkyColour, frame.x * frame.y);
      colour = mix(colour, pane, glass.x * glass.y * mullion);
      float alpha = vColour.a * clamp(1.0 + min(min(vEdges.x, vEdges.y), min(vEdges.z, vEdges.w)), 0.0, 1.0);
      fragment = vec4(colour * alpha, alpha);
    }
  `,
};
