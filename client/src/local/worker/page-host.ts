import { BUILTIN_CARS_BY_NAME } from '../../../../shared/src/cars/builtin-cars.ts';
import { TrackStock } from '../../../../shared/src/catalog/track-stock.ts';
import { TIMINGS } from '../../../../shared/src/game/host.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { idOfTrack } from '../../net/id-of-track.ts';
import { localApi } from '../api/local-api.ts';
import type { ApiAnswer, ApiRequest, LocalParts } from '../api/route.ts';
import { randomId } from '../ids.ts';
import type { JobPool } from '../jobs/job-pool.ts';
import type { RoomPort } from '../rooms/local-room.ts';
import { LocalRooms } from '../rooms/local-rooms.ts';
import { LocalRecords } from '../store/local-records.ts';
import { localDays, LocalTracks } from '../store/local-tracks.ts';
import type { Tables } from '../store/tables.ts';

/** All that a page would ask of a server. */
export interface PageHost {
  answer(request: ApiRequest): Promise<ApiAnswer>;
  accept(port: RoomPort): void;
}

export function pageHost(tables: Tables, pool: JobPool, spareTracks: number): PageHost {
  const logError = (error: unknown, message: string): void => console.error(message, error);
  const tracks = new LocalTracks(tables);
  const records = new LocalRecords(tables, tracks);
  const parts: LocalParts = {
    pool,
    store: { tables, tracks, records, daily: localDays(tables, tracks) },
    themes: new Map(BUILTIN_THEMES.map((theme) => [theme.name, theme])),
    cars: BUILTIN_CARS_BY_NAME,
  };
  const stock = new TrackStock({
    ...parts,
    trackId: idOfTrack,
    spares: spareTracks,
    seed: randomId(),
    log: { error: logError, debug: () => undefined },
  });
  const rooms = new LocalRooms({ tracks: stock, records, timings: TIMINGS, hasChat: false, logError });
  tracks.sweep(Date.now()).catch((error: unknown) => logError(error, 'old tracks not swept'));
  return { answer: localApi(parts), accept: (port) => rooms.accept(port) };
}
