import type { Brief } from './brief.ts';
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

export const STREET_BRIEF: Brief = {
  plan: 'grid',
  referenceM: 1700,
  vergesM: 49,
  shortestMainM: 335,
  widthSwing: 0,
  levels: {
    easy: { radiusM: [18, 22], corners: [7, 9.5], chicaneChance: 0.1, hairpinChance: 0.1 },
    medium: { radiusM: [15, 21], corners: [9, 12.5], chicaneChance: 0.35, hairpinChance: 0.3 },
    hard: { radiusM: [13.5, 17], corners: [12, 15], chicaneChance: 0.6, hairpinChance: 0.5 },
  },
  blockAspect: [1, 1.4],
  boulevardShare: [0.19, 0.27],
  elongation: [1.2, 2.6],
  roundness: [0.26, 0.5],
  avenueChance: 0.55,
  waterfrontChance: 0.45,
  waterfrontM: [80, 260],
};
