/** The textures of open ground. `cover` works one into a colour and a bump; the theme's cover is defined by name. */
export const COVER_GLSL = /* glsl */ `
  // Small round things, in this share of the cells.
  float specks(vec4 spots, float share, float radius) {
    float edge = 0.4 * uPixelM + 0.01;
    return step(1.0 - share, spots.a) * (1.0 - smoothstep(radius - edge, radius + edge, spots.g)) * resolved(4.0 * radius);
  }

  const vec2 WIND = vec2(0.88, 0.47);

  // Wind-blown ridges, as a slope.
  vec2 ripples(Noise noise, float wavelengthM) {
    float phase = (dot(vPlace, WIND) + 7.0 * noise.middle.r + 0.9 * noise.fine.r) * 6.283 / wavelengthM;
    return WIND * sin(phase + 0.6 * sin(phase)) * resolved(0.6 * wavelengthM);
  }

  #if defined(GRASS)
    const float CLIFF_SLOPE = 0.66;
    void cover(Noise noise, float wild, float fromRoadM, vec4 exposure, inout vec3 albedo, inout vec2 bump) {
      float patches = noise.middle.r + 0.8 * noise.broad.g + 0.35 * noise.fine.r + 0.12 * noise.grain;
      albedo *= mix(vec3(1.0), vec3(1.17, 1.07, 0.9), smoothstep(0.04, 0.16, patches) * (0.25 + 0.6 * wild));
      albedo *= mix(vec3(1.0), vec3(0.84, 0.92, 0.93), smoothstep(0.14, 0.24, -patches) * (0.2 + 0.7 * wild));
      albedo = mix(albedo, uFoliage * vec3(0.95, 0.88, 0.8), 0.55 * smoothstep(0.15, 0.9, exposure.a + 0.4 * noise.fine.r));
      albedo *= 1.0 + 0.08 * noise.fine.g + (0.07 + 0.07 * wild) * noise.tiny.g + 0.13 * noise.grain;
      albedo = mix(albedo, uShore * 0.72, 0.6 * wild * smoothstep(0.27, 0.4, patches + 0.4 * noise.tiny.r - 0.1));
      vec4 blooms = cells(vPlace, 8.3);
      float meadow = smoothstep(0.1, 0.2, noise.middle.g + 0.5 * noise.broad.r) * wild * (1.0 - exposure.a);
      vec3 petals = noise.broad.g > -0.05 ? vec3(1.0, 0.87, 0.3) : vec3(0.97, 0.95, 0.92);
      albedo = mix(albedo, petals, meadow * specks(blooms, 0.45, 0.16));
      bump = (0.2 * noise.middle.ba + 0.24 * noise.fine.ba + 0.3 * noise.tiny.ba) * (0.4 + 0.6 * wild);
    }
  #elif defined(SAND)
    const float CLIFF_SLOPE = 0.9;
    void cover(Noise noise, float wild, float fromRoadM, vec4 exposure, inout vec3 albedo, inout vec2 bump) {
      float drift = smoothstep(-0.2, 0.1, noise.broad.g + 0.6 * noise.middle.r);
      albedo *= 1.0 + 0.07 * noise.middle.r + (0.05 + 0.07 * (1.0 - drift)) * noise.grain;
      albedo *= mix(vec3(0.94, 0.9, 0.86), vec3(1.0), max(drift, 1.0 - wild));
      albedo = mix(albedo, 0.85 * uRock, 0.7 * specks(cells(vPlace, 9.1), 0.3, 0.14 + 0.3 * noise.fine.r) * (1.0 - drift));
      bump = 0.15 * ripples(noise, 1.3) * drift * (0.45 + 0.55 * wild) + (0.3 - 0.22 * drift) * (noise.fine.ba + noise.tiny.ba);
      // Dunes: a long rise to a sharp crest, then the short face that the sand slips down.
      float dune = fract((dot(vPlace, WIND) + 75.0 * noise.broad.r + 7.0 * noise.middle.r) / 31.0);
      float slip = smoothstep(0.7, 0.705 + 0.04 * uPixelM, dune) * (1.0 - smoothstep(0.74, 1.0, dune));
      float rise = smoothstep(0.0, 0.6, dune) * (1.0 - smoothstep(0.7, 0.705 + 0.04 * uPixelM, dune));
      bump += WIND * (0.2 * rise - 0.55 * slip) * smoothstep(-0.25, 0.0, noise.broad.g) * smoothstep(4.0, 22.0, fromRoadM);
    }
  #elif defined(SNOW)
    const float CLIFF_SLOPE = 0.74;
    void cover(Noise noise, float wild, float fromRoadM, vec4 exposure, inout vec3 albedo, inout vec2 bump) {
      float scoured = smoothstep(-0.05, 0.25, noise.broad.g + 0.5 * noise.middle.r);
      albedo *= 1.0 + 0.03 * noise.grain + 0.2 * smoothstep(0.36, 0.45, noise.grain);
      albedo = mix(albedo, uRock, 0.5 * wild * exposure.a * specks(noise.spots, 0.4, 0.09));
      bump = 0.06 * ripples(noise, 2.7) * scoured * wild + 0.24 * noise.middle.ba * wild + 0.16 * noise.fine.ba + 0.08 * noise.tiny.ba;
    }
  #else
    const float CLIFF_SLOPE = 0.55;
    // Dry ground, cracked into plates.
    void cover(Noise noise, float wild, float fromRoadM, vec4 exposure, inout vec3 albedo, inout vec2 bump) {
      float bare = smoothstep(-0.1, 0.08, noise.middle.r + 0.7 * noise.broad.g) * (0.4 + 0.6 * wild);
      float crack = (1.0 - smoothstep(0.02, 0.07 + 0.4 * uPixelM, noise.spots.b)) * bare * resolved(0.9);
      albedo *= 1.0 + 0.1 * noise.middle.g + 0.08 * noise.fine.g + 0.12 * noise.grain;
      albedo *= 1.0 + bare * (0.03 + 0.09 * noise.spots.a) - 0.26 * crack;
      float stones = specks(cells(vPlace, 9.1), 0.3, 0.15 + 0.4 * noise.fine.r) * (1.0 - bare);
      #ifdef ASH
        albedo *= 1.0 - 0.35 * stones;
        // The cracks glow near lava, and over hot ground.
        float heat = smoothstep(0.0, 0.22, 1.5 * exposure.b + noise.middle.r + 0.5 * noise.broad.r - 0.06) * wild;
        albedo += uGlowColour * heat * (1.3 * crack + 0.16 * bare * exp(-5.0 * noise.spots.b));
      #else
        albedo = mix(albedo, uRock, 0.5 * stones);
      #endif
      bump = (0.2 * noise.middle.ba + 0.24 * (noise.fine.ba + noise.tiny.ba) * (1.0 - 0.6 * bare)) * (0.6 + 0.4 * wild);
    }
  #endif
`;
