import type { Logger } from 'pino';
import type { GameHost } from '../../../shared/src/game/host.ts';
import type { Metrics } from '../metrics.ts';
import type { OpenRooms } from './open-rooms.ts';

/** What every room of a server shares. */
export interface RoomServices {
  host: GameHost;
  rooms: OpenRooms;
  metrics: Metrics;
  log: Logger;
}
