import type { Theme } from '../../../../shared/src/world/theme.ts';
import { mixed, rgb, PURE_WHITE } from '../gpu/colour.ts';
import { createUniforms, type Resources } from '../gpu/program.ts';
import { quadShader } from '../gpu/quad-batch.ts';
import type { Sheet } from '../gpu/sheet.ts';
import { sunOf } from '../light/sun.ts';
import { CELLS } from './car-sheet.ts';

/** A quad's tint is not a colour here: it is the way that the car faces (x, y), whether it is lit, and its opacity. */
export const CAR_SHADER = quadShader(/* glsl */ `
  in vec2 vUV;
  in vec4 vTint;
  out vec4 finalColor;
  uniform sampler2D uPaint;
  uniform sampler2D uNormals;
  uniform vec3 uToSun;
  uniform vec3 uSunlight;
  uniform vec3 uSkylight;

  void main() {
    vec4 paint = texture(uPaint, vUV, -0.6);
    vec3 finish = texture(uNormals, vUV * ${CELLS}.0, -0.3).rgb;
    vec2 lean = 2.0 * finish.xy - 1.0;
    vec3 normal = vec3(lean.x * vTint.xy + lean.y * vec2(-vTint.y, vTint.x), sqrt(max(0.0, 1.0 - dot(lean, lean))));

    // Blinn-Phong, seen from straight above: a broad sheen and a tight glint.
    float facing = max(0.0, dot(normal, normalize(uToSun + vec3(0.0, 0.0, 1.0))));
    float highlight = finish.b * (0.1 * pow(facing, 16.0) + 0.62 * pow(facing, 80.0));
    float diffuse = 0.54 + 0.55 * (dot(normal, uToSun) - uToSun.z);
    vec3 light = uSkylight * (0.42 + 0.22 * normal.z) + uSunlight * max(0.0, diffuse);
    vec3 lit = paint.rgb * light + uSunlight * highlight * paint.a;
    finalColor = vec4(mix(paint.rgb, min(lit, paint.a), vTint.z), paint.a) * vTint.a;
  }
`);

/** Liveries take only this much of the light's colour, so that a driver's own stays recognisable in every theme. */
const LIGHT_TINT = 0.45;

export function carResources({ light }: Theme, paint: Sheet, normals: Sheet): Resources {
  const { x, y, z } = sunOf(light);
  const [uSunlight, uSkylight] = [light.sun, light.ambient].map(({ colour }) =>
    mixed(PURE_WHITE, rgb(colour), LIGHT_TINT),
  );
  return {
    uPaint: paint.source,
    uNormals: normals.source,
    light: createUniforms({ uToSun: [x, y, z], uSunlight, uSkylight }),
  };
}
