import { z } from 'zod';
import { COMPOUNDS } from '../../physics/compounds.ts';
import type { ClientMessages, RoomSettings } from '../../protocol/messages.ts';
import type { Profile } from '../../protocol/players.ts';
import type { RoomState } from '../../protocol/state.ts';
import { command, type Command } from '../command.ts';
import type { TrackSupply } from '../host.ts';
import type { Pause } from '../live-race/pause.ts';
import { modeNamed } from '../modes/modes.ts';
import { RefusalError } from '../refusal.ts';
import { nothing, profile, trackId } from '../schemas.ts';
import { leaveSeat, seatOf, setProfile, takeSeat } from '../seats.ts';
import type { RaceSeries } from './race-series.ts';
import { role, settings } from './schemas.ts';

/** What a race room's messages act on. */
export interface CommandContext {
  state: RoomState;
  series: RaceSeries;
  pause: Pause;
  tracks: TrackSupply;
  hasSeats: boolean;
  /** By session id. */
  profiles: ReadonlyMap<string, Partial<Profile>>;
  kick: (sessionId: string) => void;
}

export function raceCommands(context: CommandContext): Record<keyof ClientMessages, Command> {
  const { state, series, pause, tracks, hasSeats, profiles, kick } = context;
  return {
    circuit: command(nothing, () => series.loader.loaded.bundle),

    ready: command(z.object({ ready: z.boolean() }), (senderId, { ready }) => {
      seatOf(state, senderId).ready = ready;
    }),

    role: command(z.object({ role }), (senderId, { role }) => {
      if (role === 'spectator') leaveSeat(state, senderId);
      else if (hasSeats) takeSeat(state, senderId, profiles.get(senderId) ?? {});
      else throw new RefusalError('room_full', 'Only bots race in this room.');
    }),

    profile: command(profile, (senderId, wanted) => {
      Object.assign(profiles.get(senderId) ?? {}, wanted);
      if (state.players.has(senderId)) setProfile(state, senderId, wanted);
    }),

    pause: pause.command,

    tyres: command(z.object({ tyres: z.enum([...COMPOUNDS, 'auto']) }), (senderId, { tyres }) => {
      series.chooseTyres(senderId, tyres === 'auto' ? '' : tyres);
    }),

    settings: command(settings, async (senderId, wanted) => {
      requireHostInLobby(state, senderId);
      const { difficulty, theme } = state.settings;
      applySettings(state, tracks, wanted);
      const isNewTrack = state.settings.difficulty !== difficulty || state.settings.theme !== theme;
      await Promise.all([
        isNewTrack && series.loader.load(),
        wanted.car !== undefined && series.loader.setCar(wanted.car),
      ]);
    }),

    track: command(z.object({ trackId: trackId.optional() }).default({}), async (senderId, { trackId }) => {
      requireHostInLobby(state, senderId);
      if (state.generating) throw new RefusalError('busy', 'A new track is already on its way.');
      await series.loader.load(trackId);
    }),

    start: command(nothing, (senderId) => {
      requireHostInLobby(state, senderId);
      series.callStart();
    }),

    lobby: command(nothing, (senderId) => {
      requireHost(state, senderId);
      if (state.phase !== 'results') throw new RefusalError('not_in_results', 'That has to wait for the results.');
      // A lobby in which everyone is ready would start the next race at once.
      seatOf(state, senderId).ready = false;
      series.openLobby();
    }),

    kick: command(z.object({ sessionId: z.string().max(64) }), (senderId, { sessionId }) => {
      requireHost(state, senderId);
      if (sessionId === senderId || !state.players.has(sessionId)) {
        throw new RefusalError('no_such_player', 'That player is not in the room.');
      }
      kick(sessionId);
    }),
  };
}

/** All or nothing. The car is only checked: it is the loader's to change, as it needs a racing line. */
export function applySettings({ settings }: RoomState, tracks: TrackSupply, wanted: Partial<RoomSettings>): void {
  if (wanted.car !== undefined) tracks.car(wanted.car);
  settings.theme = wanted.theme ? tracks.theme(wanted.theme).name : (wanted.theme ?? settings.theme);
  const mode = wanted.mode ?? settings.mode;
  // A length that the host has chosen outlasts a change of mode.
  const isUsualLength = settings.laps === modeNamed(settings.mode).usualLaps;
  settings.laps = wanted.laps ?? (isUsualLength ? modeNamed(mode).usualLaps : settings.laps);
  settings.mode = mode;
  settings.weather = wanted.weather ?? settings.weather;
  settings.bots = wanted.bots ?? settings.bots;
  settings.skill = wanted.skill ?? settings.skill;
  settings.difficulty = wanted.difficulty ?? settings.difficulty;
  settings.grid = wanted.grid ?? settings.grid;
  settings.contact = wanted.contact ?? settings.contact;
}

function requireHost(state: RoomState, senderId: string): void {
  if (state.hostId !== senderId) throw new RefusalError('not_host', 'Only the host can do that.');
}

function requireHostInLobby(state: RoomState, senderId: string): void {
  requireHost(state, senderId);
  if (state.phase !== 'lobby') throw new RefusalError('not_in_lobby', 'That has to wait for the lobby.');
}
