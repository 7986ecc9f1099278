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
