import type { Server } from '@colyseus/core';
import { RACE_ROOM, SHOWCASE_ROOM, SHOWCASE_SETTINGS } from '../../../shared/src/protocol/messages.ts';
import { LOBBY_ROAM_ROOM, ROAM_ROOM } from '../../../shared/src/protocol/roam.ts';
import { TRIAL_ROOM } from '../../../shared/src/protocol/trial.ts';
import { RaceRoom } from './race/race-room.ts';
import { LobbyRoamRoom } from './roam/lobby-roam-room.ts';
import { RoamRoom } from './roam/roam-room.ts';
import type { RoomServices } from './services.ts';
import { TrialRoom } from './trial/trial-room.ts';

const SHOWCASE_RESULTS_S = 8;

/** Colyseus constructs rooms itself, so each kind closes over its services. */
export function defineRooms(server: Server, services: RoomServices): void {
  class PeoplesRoom extends RaceRoom {
    protected readonly services = services;
  }

  class SoloRoom extends TrialRoom {
    protected readonly services = services;
  }

  class ExplorersRoom extends RoamRoom {
    protected readonly services = services;
  }

  class WaitingRoom extends LobbyRoamRoom {
    protected readonly services = services;
  }

  class ShowcaseRoom extends RaceRoom {
    protected readonly services = {
      ...services,
      timings: { ...services.timings, resultsS: Math.min(services.timings.resultsS, SHOWCASE_RESULTS_S) },
    };
    protected override readonly hasSeats = false;

    /** Everyone shares this room, so whoever opens it has no say in it. */
    override onCreate(): Promise<void> {
      return super.onCreate({ roomName: 'Hairpin TV', start: 'now', ...SHOWCASE_SETTINGS });
    }
  }

  server.define(RACE_ROOM, PeoplesRoom).filterBy(['open']).sortBy({ clients: -1 });
  server.define(TRIAL_ROOM, SoloRoom);
  server.define(ROAM_ROOM, ExplorersRoom).filterBy(['trackId']).sortBy({ clients: -1 });
  server.define(LOBBY_ROAM_ROOM, WaitingRoom).filterBy(['trackId', 'lobbyId']);
  server.define(SHOWCASE_ROOM, ShowcaseRoom);
}
