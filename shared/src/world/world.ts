import type { Track } from '../track/track.ts';
import type { City } from './city/city.ts';
import type { Opening } from './opening.ts';
import type { Paddock } from './paddock/paddock.ts';
import type { Prop } from './props/prop.ts';
import type { Terrain } from './terrain/terrain.ts';
import type { Theme } from './theme.ts';

/** The scenery round a track. It is plain data, so it can be posted from a worker. */
export interface World {
  terrain: Terrain;
  /** In rising order of height, which is the order to draw them in. */
  props: Prop[];
  paddock: Paddock;
  /** Only where `hasCity`. */
  city: City | null;
}

export function openingsOf({ paddock, city }: Pick<World, 'paddock' | 'city'>): Opening[] {
  return [paddock.gate, ...(city?.junctions.flatMap((junction) => junction.openings) ?? [])];
}

export function hasCity({ landform }: Pick<Theme, 'landform'>, { style }: Pick<Track, 'style'>): boolean {
  return landform === 'city' || style.trackside.isInTown;
}
