import type { TrackStyle } from './style.ts';

export const GRAND_PRIX: TrackStyle = {
  title: 'Grand Prix',
  car: 'formula',
  lengthM: { least: 1200, short: 1400, medium: 2000, long: 2700, most: 7000 },
  widthM: { least: 6, usual: 14, most: 30 },
  hasFreeCorners: true,
  pavings: [{ paving: 'asphalt' }],
  crossSection: {
    vergeM: { infield: 6.5, outfield: 6.5 },
    isVergePaved: false,
    hasKerbs: true,
    runoff: 'gravel',
    runoffRadiusM: Infinity,
  },
  trackside: { barrier: 'rail', isInTown: false, treesPerKm: 0, mainStandBays: 6, props: {} },
};
