import type { Item } from '../../../shared/src/physics/items.ts';

/** Each item's name, its colour, and its sign as strokes on a 24-unit square: the same on the road and in the HUD. */
export const ITEM_LOOKS: Record<Item, { title: string; colour: string; sign: string }> = {
  boost: { title: 'Boost', colour: '#ff8a1f', sign: 'M6 12l6-6 6 6M6 19l6-6 6 6' },
  oil: { title: 'Oil', colour: '#b48cff', sign: 'M12 3.5c3.5 5 6 8 6 11a6 6 0 0 1-12 0c0-3 2.5-6 6-11z' },
  shield: { title: 'Shield', colour: '#4fd8ff', sign: 'M12 3.5l7 2.5v6c0 4-3 7-7 8.5-4-1.5-7-4.5-7-8.5v-6z' },
  shot: {
    title: 'Homing shot',
    colour: '#ff5a4d',
    sign: 'M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12M12 2.5v6M12 15.5v6M2.5 12h6M15.5 12h6',
  },
  wave: {
    title: 'Shock wave',
    colour: '#5dff9f',
    sign: 'M12 11.9v.2M8.5 8.5a5 5 0 0 0 0 7M15.5 8.5a5 5 0 0 1 0 7M5.5 5a10 10 0 0 0 0 14M18.5 5a10 10 0 0 1 0 14',
  },
  storm: { title: 'Storm', colour: '#ffe14d', sign: 'M13.5 3L6 13.5h5.5L10.5 21 18 10.5h-5.5z' },
};
