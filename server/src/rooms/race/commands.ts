import type { ClientMessages, RoomSettings } from '../../../../shared/src/protocol/messages.ts';
import type { RoomState } from '../../../../shared/src/protocol/state.ts';
import type { TrackSupply } from '../track-supply.ts';
import type { Meeting } from './meeting.ts';
import { RefusalError } from '../refusal.ts';
import { leaveSeat, seatOf, setProfile, takeSeat } from '../seats.ts';
import type { Profile } from '../../../../shared/src/protocol/players.ts';

/** A room, and the client in it who sent a message. */
export interface CommandContext {
  state: RoomState;
  meeting: Meeting;
  circuits: TrackSupply;
  hasSeats: boolean;
  senderId: string;
  /** Kept for a spectator too, in case they take a seat. */
  profile: Partial<Profile>;
  kick(sessionId: string): void;
}

type Commands = {
  [Type in keyof ClientMessages]: (context: CommandContext, message: ClientMessages[Type]) => unknown;
};

/** What each message does. The result answers a request; a `RefusalError` refuses it. */
export const commands: Commands = {
  circuit: ({ meeting }) => meeting.venue.loaded.bundle,

  ready({ state, senderId }, { ready }) {
    seatOf(state, senderId).ready = ready;
  },

  role({ state, senderId, hasSeats, profile }, { role }) {
    if (role === 'spectator') leaveSeat(state, senderId);
    else if (hasSeats) takeSeat(state, senderId, profile);
    else throw new RefusalError('room_full', 'Only bots race in this room.');
  },

  profile({ state, senderId, profile }, wanted) {
    Object.assign(profile, wanted);
    if (state.players.has(senderId)) setProfile(state, senderId, wanted);
  },

  async settings(context, wanted) {
    requireHostInLobby(context);
    const { difficulty, theme } = context.state.settings;
    applySettings(context.state, context.circuits, wanted);
    const { settings } = context.state;
    if (settings.difficulty !== difficulty || settings.theme !== theme) await context.meeting.venue.load();
  },

  async track(context, { trackId }) {
    requireHostInLobby(context);
    if (context.state.generating) throw new RefusalError('busy', 'A new track is already on its way.');
    await context.meeting.venue.load(trackId);
  },

  start(context) {
    requireHostInLobby(context);
    context.meeting.callStart();
  },

  lobby(context) {
    requireHost(context);
    const { state, senderId, meeting } = context;
    if (state.phase !== 'results') throw new RefusalError('not_in_results', 'That has to wait for the results.');
    // A lobby in which everyone is ready would start the next race at once.
    seatOf(state, senderId).ready = false;
    meeting.openLobby();
  },

  kick(context, { sessionId }) {
    requireHost(context);
    if (sessionId === context.senderId || !context.state.players.has(sessionId)) {
      throw new RefusalError('no_such_player', 'That player is not in the room.');
    }
    context.kick(sessionId);
  },
};

export function applySettings({ settings }: RoomState, circuits: TrackSupply, wanted: Partial<RoomSettings>): void {
  settings.theme = wanted.theme ? circuits.theme(wanted.theme).name : (wanted.theme ?? settings.theme);
  settings.laps = wanted.laps ?? settings.laps;
  settings.bots = wanted.bots ?? settings.bots;
  settings.skill = wanted.skill ?? settings.skill;
  settings.difficulty = wanted.difficulty ?? settings.difficulty;
  settings.grid = wanted.grid ?? settings.grid;
  settings.contact = wanted.contact ?? settings.contact;
}

function requireHost({ state, senderId }: CommandContext): void {
  if (state.hostId !== senderId) throw new RefusalError('not_host', 'Only the host can do that.');
}

function requireHostInLobby(context: CommandContext): void {
  requireHost(context);
  if (context.state.phase !== 'lobby') throw new RefusalError('not_in_lobby', 'That has to wait for the lobby.');
}
