import type { TextureSource, UniformGroup } from 'pixi.js';
import { lerp } from '../../../../shared/src/geometry/scalar.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { mixed, rgb, scaled, type Rgb } from '../gpu/colour.ts';
import { createUniforms } from '../gpu/program.ts';
import { dataTexture, MIPMAPPED } from '../gpu/textures.ts';
import type { Landscape } from '../landscape/landscape.ts';
import { lightColours, sunOf } from '../light/sun.ts';
import { createSignSheet } from '../sketch/signs.ts';
import { GROUND_STOPS } from '../terrain/terrain-shader.ts';

const DARKNESS = { day: 0, dusk: 0.4, night: 1 };
const LAVA_GLOW = 1.5;
/** How bright a surface is under a full-strength light, as a share of its own colour. */
const LAMPLIGHT = { day: 0, dusk: 0.55, night: 1.45 };

/** A theme and a landscape as the shaders take them. */
export interface Look {
  uniforms: UniformGroup;
  textures: Record<string, TextureSource>;
}

export function createLook(theme: Theme, landscape: Landscape): Look {
  const { noise, terrainMaps, plants } = landscape;
  return {
    uniforms: createUniforms({ ...lightValues(theme), ...surfaceValues(theme), ...gridValues(landscape), uGloom: 0 }),
    textures: {
      uClouds: dataTexture(noise.clouds, { ...MIPMAPPED, addressMode: 'repeat' }),
      uCells: dataTexture(noise.cells, { ...MIPMAPPED, addressMode: 'repeat' }),
      uRelief: dataTexture(terrainMaps.relief, { addressMode: 'mirror-repeat' }),
      uExposure: dataTexture(terrainMaps.exposure, { addressMode: 'mirror-repeat' }),
      uPlants: dataTexture(plants.pictures, MIPMAPPED),
      uPlantShadows: dataTexture(plants.shadows, MIPMAPPED),
      uSigns: createSignSheet(),
    },
  };
}

export function destroyLook({ textures }: Look): void {
  for (const texture of Object.values(textures)) texture.destroy();
}

type Values = Parameters<typeof createUniforms>[0];

function lightValues({ light, terrain, palette }: Theme): Values {
  const sun = sunOf(light);
  const { sunColour, skyColour } = lightColours(light);
  return {
    uSunward: [sun.x, sun.y, sun.z],
    uSunColour: sunColour,
    uSkyColour: skyColour,
    uLampColour: rgb(light.lamp),
    uGlowColour: scaled(rgb(palette.shallows), terrain.liquid?.kind === 'lava' ? LAVA_GLOW : 0),
    uDarkness: DARKNESS[light.time],
    // Dividing by the light that the tiles were painted in gives back a surface's own colour.
    uLightGain: skyColour.map((sky, channel) => LAMPLIGHT[light.time] / Math.max(0.15, sky + sunColour[channel])),
  };
}

function surfaceValues({ palette, terrain, surfaces }: Theme): Values {
  return {
    uGround: resample(palette.ground.map(rgb), GROUND_STOPS),
    uCliff: rgb(palette.cliff),
    uShore: rgb(palette.shore),
    uShallows: rgb(palette.shallows),
    uDeeps: rgb(palette.deeps),
    uVerge: rgb(palette.verge),
    uFoliage: rgb(palette.foliage[0]),
    uRock: rgb(palette.rock),
    uRoad: rgb(palette.road),
    uMarking: rgb(palette.marking),
    uKerb: palette.kerb.map(rgb),
    uRunoff: rgb(palette.runoff),
    uSnow: Number(terrain.cover === 'snow'),
    uMown: Number(terrain.cover === 'grass'),
    uGroundRoughness: lerp(surfaces.terrain.roughness, 1, 0.5),
    uRoadRoughness: [surfaces.road.roughness, surfaces.kerb.roughness, surfaces.runoff.roughness],
  };
}

function gridValues({ terrain, terrainMaps }: Landscape): Values {
  const { columns, rows, cellM, lowestM, highestM } = terrain;
  const lowestDryM = Math.max(0, lowestM - terrainMaps.datumM);
  return {
    uTerrainGrid: [1 / (columns * cellM), 1 / (rows * cellM), 0.5 / columns, 0.5 / rows],
    uHeightRangeM: [lowestDryM, Math.max(lowestDryM + 1, highestM - terrainMaps.datumM)],
  };
}

function resample(colours: Rgb[], count: number): Rgb[] {
  return Array.from({ length: count }, (_, stop) => {
    const place = (stop * (colours.length - 1)) / (count - 1);
    return mixed(colours[Math.floor(place)], colours[Math.ceil(place)], place % 1);
  });
}
