import type { TrackStyle } from './style.ts';

export const KART: TrackStyle = {
  title: 'Kart',
  nameForms: ['# Karting', '# Kart Club', '# Kartway', '# Kart Park'],
  car: 'kart',
  otherCars: [],
  lengthM: { least: 500, short: 600, medium: 800, long: 1100, most: 1200 },
  widthM: { least: 6, usual: 8, most: 12 },
  boxesEveryM: 260,
  hasFreeCorners: true,
  pavings: [{ paving: 'asphalt' }],
  crossSection: {
    vergeM: { infield: 2.6, outfield: 2.6 },
    isVergePaved: false,
    hasKerbs: true,
    runoff: 'none',
    runoffRadiusM: 0,
  },
  trackside: {
    barrier: 'tyres',
    isInTown: false,
    treesPerKm: 0,
    mainStandBays: 2,
    props: { grandstands: 0, archesPerKm: 0 },
  },
};
