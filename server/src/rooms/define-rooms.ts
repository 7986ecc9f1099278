import type { Server } from '@colyseus/core';
import { RACE_ROOM, SHOWCASE_ROOM } from '../../../shared/src/protocol/messages.ts';
import { LOBBY_ROAM_ROOM, ROAM_ROOM } from '../../../shared/src/protocol/roam.ts';
import { TRIAL_ROOM } from '../../../shared/src/protocol/trial.ts';
import { LobbyRoamRoom } from './lobby-roam-room.ts';
import { RaceRoom } from './race-room.ts';
import { RoamRoom } from './roam-room.ts';
import type { RoomServices } from './services.ts';
import { TrialRoom } from './trial-room.ts';

/** Colyseus constructs rooms itself, so each kind closes over its services. */
export function defineRooms(server: Server, services: RoomServices): void {
  class HostedRaceRoom extends RaceRoom {
    protected readonly services = services;
  }

  class HostedTrialRoom extends TrialRoom {
    protected readonly services = services;
  }

  class HostedRoamRoom extends RoamRoom {
    protected readonly services = services;
  }

  class HostedLobbyRoamRoom extends LobbyRoamRoom {
    protected readonly services = services;
  }

  class ShowcaseRoom extends RaceRoom {
    protected readonly services = services;
    protected override readonly isShowcase = true;
  }

  server.define(RACE_ROOM, HostedRaceRoom).filterBy(['open']).sortBy({ clients: -1 });
  server.define(TRIAL_ROOM, HostedTrialRoom);
  server.define(ROAM_ROOM, HostedRoamRoom).filterBy(['trackId']).sortBy({ clients: -1 });
  server.define(LOBBY_ROAM_ROOM, HostedLobbyRoamRoom).filterBy(['trackId', 'lobbyId', 'car']);
  server.define(SHOWCASE_ROOM, ShowcaseRoom);
}
