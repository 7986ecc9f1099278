import type { Theme } from './theme.ts';

export type Rainfall = 'rain' | 'snow';

/** What wet weather is in a theme. Nothing falls among lava, where every race is dry. */
export function rainfallOf({ terrain }: Pick<Theme, 'terrain'>): Rainfall | undefined {
  if (terrain.liquid?.kind === 'lava') return undefined;
  return terrain.cover === 'snow' ? 'snow' : 'rain';
}
