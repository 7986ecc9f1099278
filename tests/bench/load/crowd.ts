import { Client, type Room } from '@colyseus/sdk';
import { InputSender } from '../../../client/src/net/input-sender.ts';
import { generateTrack } from '../../../shared/src/generator/generate.ts';
import { lerp } from '../../../shared/src/geometry/scalar.ts';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import { copyControls, neutralControls } from '../../../shared/src/physics/controls.ts';
import type { Input } from '../../../shared/src/protocol/input.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { locate, poseAt, valueAt } from '../../../shared/src/track/locate.ts';
import { newToken } from '../../support/records.ts';
import { storeTrack } from '../../support/server.ts';

const PEOPLE = 4;
const BOTS = 8;
/** As far ahead of the room as a page on a good connection stamps its inputs. */
const LEAD_TICKS = 4;

const trackData = generateTrack({ seed: 'load' }).track;
const track = buildTrack(trackData);

/** Follows the centre line. Far cheaper than a bot, so that one process can be hundreds of people. */
function steer({ x, y, heading, vx, vy, yawRate, nearM }: RoomState['cars'][number]) {
  const place = { distanceM: nearM, offsetM: 0 };
  locate(track, x, y, place);
  const speed = Math.hypot(vx, vy);
  const aim = poseAt(track, place.distanceM + 6 + 0.5 * speed);
  const turn = Math.atan2(aim.y - y, aim.x - x) - heading - 0.15 * yawRate;
  const spare = 0.85 * valueAt(track, track.speedMs, place.distanceM + 0.4 * speed) - speed;
  return { steer: (2 + 0.1 * speed) * Math.sin(turn), throttle: spare, brake: -spare / 3 };
}

/** Takes its patches without decoding them, which leaves the machine to the server. */
function unread(room: Room) {
  room.reconnection.enabled = false;
  room.serializer.patch = () => undefined;
  return room;
}

/** The server describes its own input and state, so the same clients suit the last release. */
function sendTo(room: Room) {
  const channel = room.input<Input>();
  return (input: Input) => {
    Object.assign(channel.data, input);
    channel.send();
  };
}

/**
 * SDK clients that race. They send their controls as the page does, or in every tick as the last release's did. Given a
 * bare server, a twin of each sends it the same controls in every tick.
 */
export async function gatherCrowd(url: string, { bareUrl = '', isEveryTick = false } = {}) {
  const trackId = await storeTrack(url, trackData);
  const client = new Client(url);
  const senders = new Map<Room, () => void>();
  let sent = 0;
  const startMs = performance.now();
  const timer = setInterval(() => {
    const due = Math.floor(((performance.now() - startMs) * TICK_RATE) / 1000);
    for (sent = Math.max(sent, due - 5); sent < due; sent++) for (const send of senders.values()) send();
  }, 4).unref();

  function drive(room: Room, host: Room<unknown, RoomState>, twin?: Room) {
    const sender = new InputSender(sendTo(room));
    const everyTick = [isEveryTick ? room : undefined, twin].flatMap((one) => (one ? [sendTo(one)] : []));
    const controls = neutralControls();
    const wanted = neutralControls();
    let tick = 0;
    host.onStateChange((state) => {
      const slot = state.entrants.findIndex(({ sessionId }) => sessionId === room.sessionId);
      if (slot >= 0) copyControls({ ...wanted, ...steer(state.cars[slot]) }, wanted);
      if (Math.abs(state.tick + LEAD_TICKS - tick) > 2) tick = state.tick + LEAD_TICKS;
    });
    senders.set(room, () => {
      tick++;
      // Like a thumb on a stick, they change in every tick. Keys would need fewer messages.
      for (const part of ['steer', 'throttle', 'brake'] as const)
        controls[part] = lerp(controls[part], wanted[part], 0.5);
      if (!isEveryTick) sender.offer(controls, tick);
      for (const send of everyTick) send({ ...controls, tick });
    });
  }

  /** Resolves once the race has been called. */
  async function addRace() {
    const host = await client.create('race', { trackId, bots: BOTS, laps: 10, token: newToken() });
    const twin = bareUrl ? unread(await new Client(bareUrl).create('bare')) : undefined;
    host.reconnection.enabled = false;
    const rooms = [host, twin];
    drive(host, host, twin);
    for (let i = 1; i < PEOPLE; i++) {
      const guest = unread(await client.joinById(host.roomId, { token: newToken() }));
      const guestsTwin = twin && unread(await new Client(bareUrl).joinById(twin.roomId));
      rooms.push(guest, guestsTwin);
      drive(guest, host, guestsTwin);
    }
    await host.request('start');
    const leave = () => Promise.all(rooms.map((room) => (senders.delete(room!), room?.leave())));
    return { room: host as Room<unknown, RoomState>, leave };
  }

  return {
    addRace,
    stop: () => clearInterval(timer),
    watch: async (roomId: string) => unread(await client.joinById(roomId, { role: 'spectator' })),
  };
}
