import type { Logger } from 'pino';
import type { Metrics } from '../metrics.ts';
import type { Archive } from '../records/archive.ts';
import type { TrackSupply } from './track-supply.ts';
import type { OpenRooms } from './open-rooms.ts';

/** How long each wait in a room lasts, in seconds. */
export interface Timings {
  /** For the lobby of a quick race, and for the last people in a public one. */
  lobbyS: number;
  /** For every driver to load the track. */
  gridS: number;
  countdownS: number;
  resultsS: number;
  reconnectS: number;
  /** For a host who has dropped, before the role passes on. */
  hostAwayS: number;
}

/** What every room of a server shares. */
export interface RoomServices {
  circuits: TrackSupply;
  archive: Archive;
  rooms: OpenRooms;
  metrics: Metrics;
  log: Logger;
  timings: Timings;
}
