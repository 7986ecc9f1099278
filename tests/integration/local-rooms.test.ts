import { afterEach, expect, test } from '@jest/globals';
import { LocalConnection } from '../../client/src/local/rooms/local-connection.ts';
import { LocalRooms } from '../../client/src/local/rooms/local-rooms.ts';
import type { JoinRequest } from '../../client/src/net/join-request.ts';
import { Session } from '../../client/src/net/session.ts';
import { TIMINGS, type LapToSave } from '../../shared/src/game/host.ts';
import { speedOf } from '../../shared/src/physics/car.ts';
import { autopilot, until } from '../support/clients.ts';
import { oneTrack } from '../support/offline-game.ts';
import { newToken } from '../support/records.ts';

const laps: LapToSave[] = [];
const errors: unknown[] = [];
const rooms = new LocalRooms({
  tracks: oneTrack,
  records: {
    findPace: async () => undefined,
    saveLap: async (lap) => laps.push(lap) > 0,
    saveRace: async ({ signed }) => ({ replayId: '', keptSlots: signed.map(({ slot }) => slot) }),
  },
  timings: { ...TIMINGS, countdownS: 0.2, resumeS: 0.3, pauseS: 3 },
  logError: (error) => errors.push(error),
});

const sessions: Session[] = [];
afterEach(() => {
  sessions.splice(0).forEach((session) => session.leave());
  expect(errors).toEqual([]);
});

async function enter(request: JoinRequest) {
  const { port1, port2 } = new MessageChannel();
  rooms.accept(port2);
  const connection = await LocalConnection.open(port1, request).catch((error) => {
    port1.close();
    throw error;
  });
  sessions.push(new Session(connection));
  return sessions.at(-1)!;
}

const ownCar = (session: Session) => {
  const { cars, ownSlot } = session.frame(performance.now());
  return ownSlot === undefined ? undefined : cars[ownSlot];
};

test('an owner and a guest race to the results, and only the owner sets a record', async () => {
  const owner = await enter({ kind: 'create', options: { name: 'Ada', token: newToken(), laps: 1, bots: 2 } });
  const guest = await enter({ kind: 'join', roomId: owner.room.value.id, options: { name: 'Ben' }, seat: 1 });
  await until(() => owner.room.value.players.length === 2);
  expect(await guest.send('start')).toMatchObject({ code: 'not_host' });
  for (const session of [owner, guest]) autopilot(session, 'pro');
  await owner.send('start');
  await until(() => guest.room.value.phase === 'results' && owner.room.value.me?.save === 'saved');
  expect(guest.room.value.entrants.filter(({ finishS }) => finishS)).toHaveLength(4);
  expect(laps.filter(({ signer }) => signer.name !== 'Ada')).toEqual([]);
  expect(guest.room.value.me!.save).toBe('anonymous');
});

test('a trial pauses, with its picture and its clock still, goes on, and closes if it is left paused', async () => {
  const session = await enter({ kind: 'trial', options: { trackId: 'any' } });
  autopilot(session);
  await until(() => session.room.value.entrants[0].lapFault === '' && session.room.value.phase === 'race');
  session.hold('menu', true);
  await until(() => session.room.value.isPaused);
  const picture = () => [ownCar(session)!.x, session.frame(performance.now()).raceTimeS];
  const before = picture();
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(picture()).toEqual(before);

  session.hold('menu', false);
  await until(() => picture()[1] > before[1] + 0.5);
  expect(session.room.value.entrants[0].lapFault).toBe('paused');
  session.hold('menu', true);
  await until(() => session.link.value === 'closed');
});

test('free roam and the showcase run', async () => {
  const roamer = await enter({ kind: 'roam', options: { trackId: 'any' } });
  roamer.hold('hidden', true);
  roamer.drive(() => ({ steer: 0, throttle: 1, brake: 0, handbrake: false, reset: false }));
  await until(() => ownCar(roamer) && speedOf(ownCar(roamer)!) > 2);
  const watcher = await enter({ kind: 'showcase' });
  await until(() => watcher.frame(performance.now()).cars.some((car) => speedOf(car) > 2));
  expect(watcher.room.value).toMatchObject({ isShowcase: true, me: undefined });
});

test('bad options, and a room that has gone, are refused as a server refuses them', async () => {
  await expect(enter({ kind: 'create', options: { laps: 99 } })).rejects.toMatchObject({
    kind: 'refused',
    message: expect.stringContaining('laps'),
  });
  await expect(enter({ kind: 'join', roomId: 'none', options: {} })).rejects.toMatchObject({ kind: 'gone' });
});
