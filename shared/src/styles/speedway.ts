import type { Brief } from './brief.ts';
import type { TrackStyle } from './style.ts';

export const SPEEDWAY: TrackStyle = {
  title: 'Speedway',
  nameForms: ['# Speedway', '# Motor Speedway', '# Bowl', '# Superspeedway'],
  car: 'touring',
  otherCars: ['formula'],
  themes: ['hill', 'desert', 'canyon', 'lava', 'city-night'],
  lengthM: { least: 800, short: 1100, medium: 1500, long: 2000, most: 5000 },
  widthM: { least: 14, usual: 20, most: 30 },
  hasFreeCorners: false,
  pavings: [{ paving: 'asphalt' }],
  crossSection: {
    vergeM: { infield: 9, outfield: 1.2 },
    isVergePaved: false,
    hasKerbs: true,
    runoff: 'gravel',
    runoffRadiusM: 40,
  },
  trackside: {
    barrier: 'wall',
    isInTown: false,
    treesPerKm: 0,
    mainStandBays: 20,
    props: { grandstands: 8, billboardsPerKm: 30, archesPerKm: 0, campsPerKm: 4 },
  },
};

export const SPEEDWAY_BRIEF: Brief = {
  plan: 'oval',
  referenceM: 1500,
  vergesM: 20,
  shortestMainM: 130,
  widthSwing: 0,
  levels: {
    easy: {
      shapes: ['paperclip', 'egg', 'rectangle', 'tri-oval', 'tri-oval', 'd-shape', 'd-shape'],
      turnShare: [0.078, 0.095],
      infieldChance: 0.08,
      tightestM: 30,
    },
    medium: {
      shapes: ['paperclip', 'egg', 'rectangle', 'tri-oval', 'tri-oval', 'd-shape', 'triangle'],
      turnShare: [0.058, 0.08],
      infieldChance: 0.3,
      tightestM: 25,
    },
    hard: {
      shapes: ['paperclip', 'paperclip', 'egg', 'rectangle', 'tri-oval', 'triangle'],
      turnShare: [0.044, 0.062],
      infieldChance: 0.6,
      tightestM: 22,
    },
  },
};
