import type { Theme } from './theme.ts';

export type Rainfall = 'rain' | 'snow';

/** What wet weather is in a theme. Nothing falls among lava, where every race is dry. */
export function rainfallOf({ terrain }: Pick<Theme, 'terrain'>): Rainfall | undefined {
  if (terrain.liquid?.kind === 'lava') return undefined;
  return terrain.cover === 'snow' ? 'snow' : 'rain';
}

/** The weather that a race in a theme can have. */
export function weatherIn<Setting extends string>(theme: Pick<Theme, 'terrain'>, wanted: Setting): Setting | 'dry' {
  return rainfallOf(theme) ? wanted : 'dry';
}
