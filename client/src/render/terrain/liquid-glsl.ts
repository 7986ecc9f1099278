/** Water, ice and lava, and their shores. `depthM` is measured down, and `outM` across from the shoreline. */
export const LIQUID_GLSL = /* glsl */ `
  uniform vec3 uShallows, uDeeps;

  vec3 shore(Noise noise, float inlandM, float wetness, vec3 albedo) {
    float beach = 1.0 - smoothstep(2.6, 4.2, inlandM + 5.0 * noise.middle.r + 2.0 * noise.fine.r + noise.grain);
    vec3 sand = uShore * (1.0 + 0.1 * noise.grain) * mix(0.82, 1.0, max(uSnow, smoothstep(0.2, 1.1, inlandM)));
    return mix(albedo, sand, beach * smoothstep(0.0, 0.08, wetness));
  }

  #if defined(WATER)
    vec3 liquid(Noise noise, float depthM, float outM, vec2 open, vec4 exposure) {
      vec3 albedo = mix(uShallows, uDeeps, 1.0 - exp(-0.3 * max(depthM, 0.0)));
      albedo = mix(albedo, uShore, 0.55 * exp(-0.55 * max(outM, 0.0)));
      float caustics = 1.0 - smoothstep(0.0, 0.2, noise.spots.b + 0.25 * noise.fine.r);
      albedo += 0.075 * caustics * exp(-0.45 * max(depthM, 0.0)) * resolved(1.0);
      float surf = band(outM - 0.15, 0.28) + 0.5 * band(outM - 1.7 - 2.0 * noise.middle.r, 0.1 + 0.5 * noise.fine.r);
      albedo = mix(albedo, vec3(0.96), 0.7 * clamp(surf, 0.0, 1.0));
      vec4 waves = clouds(vPlace * vec2(0.45, 1.0) + 3.0 * noise.middle.rg, 23.0);
      vec3 normal = normalize(vec3(waves.ba * (0.55 + 0.9 * noise.broad.r), 1.0));
      float sun = exposure.r * (0.3 + 0.7 * open.x);
      return illuminate(albedo, sun * (0.6 + 0.4 * facing(normal)), 1.0, 0.55 * sun * blinnPhong(normal, 0.05), 0.0);
    }
  #elif defined(ICE)
    vec3 liquid(Noise noise, float depthM, float outM, vec2 open, vec4 exposure) {
      vec4 floes = cells(vPlace + 1.2 * noise.fine.rg, 173.0);
      vec3 albedo = mix(uShallows, uDeeps, (1.0 - exp(-0.35 * max(depthM, 0.0))) * (0.8 + 0.2 * floes.a));
      float cracks = 1.0 - smoothstep(0.0, 0.025 + 0.1 * uPixelM, floes.b);
      cracks += 0.3 * (1.0 - smoothstep(0.0, 0.07, noise.spots.b)) * step(0.6, floes.a) * resolved(0.8);
      float drift = smoothstep(0.05, 0.4, clouds(TURN * vPlace * vec2(0.3, 1.0), 47.0).r + 0.6 * exp(-0.4 * max(outM, 0.0)));
      albedo = mix(albedo, uShore, min(1.0, 0.55 * cracks + 0.75 * drift));
      return lit(albedo, normalize(vec3(0.12 * noise.middle.ba, 1.0)), 0.3, open, exposure);
    }
  #elif defined(LAVA)
    vec3 liquid(Noise noise, float depthM, float outM, vec2 open, vec4 exposure) {
      vec4 plates = cells(vPlace + 11.0 * noise.middle.rg + 1.2 * noise.fine.rg, 113.0);
      float heat = 0.1 + 1.05 * exp(-20.0 * abs(noise.broad.r + 0.12 * noise.middle.r)) + 0.55 * exp(-0.3 * max(outM, 0.0)) + 0.4 * noise.middle.r;
      // Plates of crust drift apart over winding currents.
      float gap = 0.07 + 0.75 * smoothstep(0.15, 0.85, heat);
      float crust = smoothstep(0.6 * gap, gap + 0.08, plates.b + 0.12 * noise.fine.g);
      vec3 melt = mix(uShallows, uDeeps, smoothstep(0.0, 1.0, 0.6 * heat + 0.6 * noise.fine.g + 0.2 - 0.7 * plates.b));
      vec3 skin = mix(uShore * 1.3, mix(uCliff, uShore, 0.4) * (0.7 + 0.4 * noise.tiny.g), smoothstep(gap, gap + 0.3, plates.b));
      return mix(mix(melt, skin, crust), uShallows, 0.85 * exp(-1.3 * max(outM, 0.0)));
    }
  #endif
`;
