import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import type { City } from '../../../../../shared/src/world/city/city.ts';
import { generateWorld } from '../../../../../shared/src/world/generate-world.ts';
import type { Paddock } from '../../../../../shared/src/world/paddock/paddock.ts';
import type { Theme } from '../../../../../shared/src/world/theme.ts';

export interface MapWorldRequest {
  id: string;
  data: TrackData;
  theme: Theme;
}

/** What a map shows of a world. */
export interface MapWorld {
  paddock: Paddock;
  city: City | null;
}

addEventListener('message', ({ data: { id, data, theme } }: MessageEvent<MapWorldRequest>) => {
  const { paddock, city } = generateWorld(buildTrack(data, theme.surfaces), theme, id);
  // Facades are most of a city's size, and no use from above.
  const buildings = city?.buildings.map((building) => ({ ...building, solids: [], panels: [] })) ?? [];
  postMessage({ paddock, city: city && { ...city, buildings } } satisfies MapWorld);
});
