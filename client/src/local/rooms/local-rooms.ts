import type { ZodType } from 'zod';
import { earnedPattern } from '../../../../shared/src/game/earned-pattern.ts';
import type { Game, Joining } from '../../../../shared/src/game/game.ts';
import type { GameHost } from '../../../../shared/src/game/host.ts';
import { RaceGame } from '../../../../shared/src/game/race/race-game.ts';
import { raceOptions } from '../../../../shared/src/game/race/schemas.ts';
import { RefusalError } from '../../../../shared/src/game/refusal.ts';
import { RoamGame, roamOptions } from '../../../../shared/src/game/roam/roam-game.ts';
import { TrialGame, trialOptions } from '../../../../shared/src/game/trial/trial-game.ts';
import { TICK_MS } from '../../../../shared/src/protocol/input.ts';
import { RoomState } from '../../../../shared/src/protocol/state.ts';
import { describeIssue } from '../../../../shared/src/text/checks.ts';
import type { JoinError, JoinRequest } from '../../net/join-request.ts';
import { OWNER_ID, randomId } from '../ids.ts';
import { LocalRoom, refusalOf, type RoomPort } from './local-room.ts';

/** After a longer stall the lost time is given up. */
const MOST_TICKS_BEHIND = 5;
const JOIN_ERRORS: Record<string, JoinError['kind']> = { room_full: 'full', no_such_room: 'gone' };

/** The rooms of a page with no server, and their tick. */
export class LocalRooms {
  private readonly host: GameHost;
  private readonly rooms = new Map<string, LocalRoom>();
  private dueMs = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: GameHost) {
    this.host = host;
  }

  /** The other end of the port belongs to a `LocalConnection`. */
  accept(port: RoomPort): void {
    port.onmessage = ({ data }) => {
      if (data.type !== 'join') return;
      this.join(port, data.request, data.newRoomId).catch((error: unknown) => {
        const { code, message } = refusalOf(error, this.host);
        port.postMessage({ type: 'refused', kind: JOIN_ERRORS[code] ?? 'refused', message });
      });
    };
  }

  private async join(port: RoomPort, request: JoinRequest, newRoomId = randomId()): Promise<void> {
    const { token, ...options } = checked(raceOptions, 'options' in request ? request.options : {});
    const keyHash = token && OWNER_ID;
    const joining: Joining = {
      ...options,
      keyHash,
      pattern: await earnedPattern(this.host.records, keyHash, options.pattern),
    };
    const id = request.kind === 'join' ? request.roomId : newRoomId;
    const room =
      request.kind === 'join' ? this.rooms.get(id) : new LocalRoom(id, await this.open(id, request), this.host);
    if (!room) throw new RefusalError('no_such_room', 'This room has closed.');
    room.join(port, joining);
    this.rooms.set(id, room);
    if (this.timer) return;
    this.dueMs = performance.now();
    this.tick();
  }

  private open(roomId: string, request: JoinRequest): Promise<Game> {
    const state = new RoomState();
    const kick = (sessionId: string): void => this.rooms.get(roomId)?.kick(sessionId);
    const setup = { roomId, kick, keyHash: OWNER_ID, broadcast: (): void => undefined };
    switch (request.kind) {
      case 'trial':
        return TrialGame.open(state, this.host, checked(trialOptions, request.options));
      case 'roam':
        return RoamGame.open(state, this.host, checked(roamOptions, request.options));
      case 'showcase':
        return RaceGame.open(state, this.host, { ...setup, options: {}, isShowcase: true });
      default:
        // Nobody else can come.
        return RaceGame.open(state, this.host, {
          ...setup,
          options: { ...checked(raceOptions, request.options), private: true },
        });
    }
  }

  private tick(): void {
    for (const [id, room] of this.rooms) if (!room.tick()) this.rooms.delete(id);
    const nowMs = performance.now();
    this.dueMs = Math.max(this.dueMs + TICK_MS, nowMs - MOST_TICKS_BEHIND * TICK_MS);
    this.timer =
      this.rooms.size > 0 ? setTimeout(() => this.tick(), Math.max(0, Math.ceil(this.dueMs - nowMs))) : undefined;
  }
}

function checked<Options>(schema: ZodType<Options>, options: unknown): Options {
  const { data, error } = schema.safeParse(options);
  if (error) throw new RefusalError('bad_options', describeIssue(error));
  return data;
}
