import { z } from 'zod';
import { COMPOUNDS } from '../../physics/compounds.ts';
import type { ClientMessages, RoomSettings } from '../../protocol/messages.ts';
import type { Profile } from '../../protocol/players.ts';
import type { RoomState } from '../../protocol/state.ts';
import { FLIPS } from '../../track/flips.ts';
import { command, type Command } from '../command.ts';
import { earnedPattern } from '../earned-pattern.ts';
import type { GameHost } from '../host.ts';
import type { Pause } from '../live-race/pause.ts';
import { RefusalError } from '../refusal.ts';
import { nothing, profile, trackId } from '../schemas.ts';
import { leaveSeat, seatOf, setProfile } from '../seats.ts';
import type { Chat } from './chat.ts';
import type { RaceSeries } from './race-series.ts';
import { role, settings } from './schemas.ts';
import { applySettings, chosenCar, refuseIfCupForbids } from './settings.ts';

/** What a race room's messages act on. */
export interface CommandContext {
  state: RoomState;
  series: RaceSeries;
  pause: Pause;
  chat: Chat;
  host: GameHost;
  hasChat: boolean;
  /** Throws a `RefusalError` if the client may not drive. */
  seat: (sessionId: string) => void;
  /** By session id. */
  profiles: ReadonlyMap<string, Partial<Profile>>;
  kick: (sessionId: string) => void;
}

export function raceCommands(context: CommandContext): Record<keyof ClientMessages, Command> {
  const { state, series, pause, chat, host, hasChat, seat, profiles, kick } = context;
  const { schedule } = series;
  return {
    circuit: command(nothing, () => schedule.loader.loaded.bundle),

    ready: command(z.object({ ready: z.boolean() }), (senderId, { ready }) => {
      seatOf(state, senderId).ready = ready;
    }),

    role: command(z.object({ role }), (senderId, { role }) => {
      if (role === 'spectator') leaveSeat(state, senderId);
      else seat(senderId);
    }),

    profile: command(profile, async (senderId, wanted) => {
      const keyHash = series.saves.signerOf(senderId)?.keyHash;
      if (wanted.pattern) wanted.pattern = await earnedPattern(host.records, keyHash, wanted.pattern);
      Object.assign(profiles.get(senderId) ?? {}, wanted);
      if (state.players.has(senderId)) setProfile(state, senderId, wanted);
    }),

    pause: pause.command,

    chat: chat.command,

    vote: command(z.object({ trackId }), (senderId, { trackId }) => schedule.ballot.vote(senderId, trackId)),

    tyres: command(z.object({ tyres: z.enum([...COMPOUNDS, 'auto']) }), (senderId, { tyres }) => {
      series.chooseTyres(senderId, tyres === 'auto' ? '' : tyres);
    }),

    settings: command(settings, async (senderId, wanted) => {
      requireHost(state, senderId);
      if (wanted.chat && !hasChat) throw new RefusalError('chat_off', 'Chat is off on this server.');
      // The host can turn chat off at any time, not only in the lobby.
      if (Object.keys(wanted).join() === 'chat') return applySettings(state, host.tracks, wanted);
      requireHostInLobby(state, senderId);
      refuseIfCupForbids(schedule.cup, wanted);
      const before = state.settings.toJSON() as RoomSettings;
      applySettings(state, host.tracks, wanted);
      const hasNewCar = wanted.car !== undefined || wanted.autoCar !== undefined;
      // First, as a varied track has to suit it.
      const changingCar = hasNewCar && schedule.loader.setCar(chosenCar(wanted, state.settings.car));
      await Promise.all([changingCar, schedule.follow(before, hasNewCar)]);
    }),

    track: command(z.object({ trackId: trackId.optional() }).default({}), async (senderId, { trackId }) => {
      requireHostInLobby(state, senderId);
      if (state.generating) throw new RefusalError('busy', 'A new track is already on its way.');
      await schedule.choose(trackId);
    }),

    flip: command(z.object({ flip: z.enum(FLIPS) }), async (senderId, { flip }) => {
      requireHostInLobby(state, senderId);
      if (state.generating) throw new RefusalError('busy', 'A new track is already on its way.');
      await schedule.flip(flip);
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

    restart: command(nothing, async (senderId) => {
      requireHostInLobby(state, senderId);
      await schedule.restartCup();
    }),
  };
}

function requireHost(state: RoomState, senderId: string): void {
  if (state.hostId !== senderId) throw new RefusalError('not_host', 'Only the host can do that.');
}

function requireHostInLobby(state: RoomState, senderId: string): void {
  requireHost(state, senderId);
  if (state.phase !== 'lobby') throw new RefusalError('not_in_lobby', 'That has to wait for the lobby.');
}
