import type { TrackStyle } from './style.ts';

export const STREET: TrackStyle = {
  title: 'Street',
  nameForms: ['# Street Circuit', 'Streets of #', '# Harbour', '# Old Town', '# Downtown'],
  car: 'touring',
  themes: ['city', 'city-night'],
  lengthM: { least: 1200, short: 1300, medium: 1700, long: 2200, most: 7000 },
  widthM: { least: 9, usual: 12, most: 18 },
  hasFreeCorners: false,
  pavings: [{ paving: 'asphalt' }],
  crossSection: {
    vergeM: { infield: 0.9, outfield: 0.9 },
    isVergePaved: true,
    hasKerbs: true,
    runoff: 'escape-road',
    runoffRadiusM: 35,
  },
  trackside: {
    barrier: 'wall',
    isInTown: true,
    treesPerKm: 0,
    mainStandBays: 4,
    props: { grandstands: 1, billboardsPerKm: 0, crowdsPerKm: 16, campsPerKm: 0 },
  },
};
