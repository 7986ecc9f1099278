import type { Track } from '../track/track.ts';
import type { WorldOptions } from '../track/world-options.ts';
import { buildWorld } from './build-world.ts';
import { foundCity } from './city/found-city.ts';
import type { Theme } from './theme.ts';
import { hasCity, type World } from './world.ts';

/** The scenery round a track. The same arguments always give the same world. */
export function generateWorld(track: Track, theme: Theme, trackId: string, options?: WorldOptions): World {
  return buildWorld(track, theme, trackId, hasCity(theme, track) ? foundCity : undefined, options);
}
