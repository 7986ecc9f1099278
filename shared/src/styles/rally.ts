import type { TrackStyle } from './style.ts';

export const RALLY: TrackStyle = {
  title: 'Rally',
  nameForms: ['# Stage', '# Pass', '# Trail', '# Rally Loop'],
  car: 'rally',
  otherCars: [],
  themes: ['mountain', 'hill', 'snow', 'canyon'],
  lengthM: { least: 1000, short: 1300, medium: 1700, long: 2200, most: 7000 },
  widthM: { least: 7, usual: 9, most: 14 },
  hasFreeCorners: true,
  pavings: [{ paving: 'asphalt' }, { paving: 'gravel' }, { paving: 'snow', onlyIn: ['mountain', 'snow'] }],
  crossSection: {
    vergeM: { infield: 2.8, outfield: 2.8 },
    isVergePaved: false,
    hasKerbs: false,
    runoff: 'none',
    runoffRadiusM: 0,
  },
  trackside: {
    barrier: 'fence',
    isInTown: false,
    treesPerKm: 170,
    mainStandBays: 0,
    props: { grandstands: 0, billboardsPerKm: 0, archesPerKm: 0, crowdsPerKm: 8 },
  },
};
