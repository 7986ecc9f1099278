import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Client } from '@colyseus/sdk';
import type { Session } from '../../client/src/net/session.ts';
import { idOfTrack } from '../../client/src/net/id-of-track.ts';
import { fromPose } from '../../shared/src/geometry/polygons.ts';
import { distance, type Vector } from '../../shared/src/geometry/vector.ts';
import { speedOf } from '../../shared/src/physics/car.ts';
import { neutralControls, type Controls } from '../../shared/src/physics/controls.ts';
import { LOBBY_ROAM_ROOM, type RoamOptions } from '../../shared/src/protocol/roam.ts';
import type { TrackAnswer } from '../../shared/src/protocol/tracks.ts';
import { isOnTrack } from '../../shared/src/roam/grounds.ts';
import { makeRoamPlan } from '../../shared/src/roam/make-plan.ts';
import { generateWorld } from '../../shared/src/world/generate-world.ts';
import { until, testClients } from '../support/clients.ts';
import { routeDriver } from '../support/route-driver.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
const { enter, leaveAll } = testClients(() => server.url);

beforeAll(async () => void (server = await startTestServer()));
afterAll(async () => {
  leaveAll();
  await server.close();
});

/** Each test has a track of its own, and so a room of its own. */
const trackFor = (seed: string) => ({ ...ovalData(200, 36, 20), world: { seed, paddock: { count: 2 } } });
const cars = (session: Session) => session.frame(performance.now()).cars;

async function roam(options: RoamOptions) {
  const session = await enter({ kind: 'roam', options });
  await until(() => cars(session).length > 0);
  return session;
}

function drive(session: Session, controlsFor: (car: ReturnType<typeof cars>[0]) => Partial<Controls>) {
  const [own] = cars(session);
  session.drive(() => ({ ...neutralControls(), ...controlsFor(own) }));
}

async function restingPlace(session: Session, name: string): Promise<Vector> {
  const { x, y } = await until(() => cars(session).find((car) => car.name === name && speedOf(car) < 0.1));
  return { x, y };
}

test.concurrent(
  'a car drives from its garage to the circuit, where prediction and the server agree',
  async () => {
    const trackId = await storeTrack(server.url, trackFor('out'));
    const ada = await roam({ trackId, name: 'Ada' });
    const { id, track, theme, isOpen, grounds } = ada.scene.value!;
    expect(isOpen).toBe(true);
    expect(grounds!.plan).toEqual(makeRoamPlan(track, generateWorld(track, theme, id)));
    const start = await restingPlace(ada, 'Ada');
    expect(isOnTrack(track, cars(ada)[0])).toBe(false);

    // Ben sends nothing, so what he sees is the server's word.
    const ben = await roam({ trackId, name: 'Ben' });
    const exit = grounds!.plan.gates[0].way.from;
    const steer = routeDriver(grounds!, start, exit);
    let hasArrived = false;
    drive(ada, (car) => {
      hasArrived ||= distance(car, exit) < 5;
      return hasArrived ? { handbrake: true } : steer(car);
    });
    await until(() => cars(ada) && hasArrived, 200_000);
    await until(async () => distance(await restingPlace(ada, 'Ada'), await restingPlace(ben, 'Ada')) < 0.05);
    expect(
      isOnTrack(
        track,
        cars(ben).find((car) => car.name === 'Ada')!,
      ),
    ).toBe(true);
  },
  300_000,
);

test.concurrent(
  'a wall stops the predicted car as it does the real one, and a reset frees it',
  async () => {
    const trackId = await storeTrack(server.url, trackFor('wall'));
    const ada = await roam({ trackId });
    const { solids } = ada.scene.value!.grounds!;
    const start = await restingPlace(ada, 'Driver');
    drive(ada, () => ({ brake: 1 }));
    await until(() => {
      const [own] = cars(ada);
      const behind = { ...fromPose(own, -0.3, 0), heading: own.heading };
      return (
        distance(own, start) > 0.5 && solids.depthAt(own) < 0.05 && solids.depthAt(behind) > 0 && speedOf(own) < 0.5
      );
    });

    const crashed = { ...cars(ada)[0] };
    drive(ada, () => ({ reset: true }));
    await until(
      () => distance(cars(ada)[0], crashed) > 0.3 && cars(ada)[0].ghost && solids.depthAt(cars(ada)[0]) === 0,
    );
  },
  120_000,
);

test.concurrent(
  'explorers of one track meet, and come and go without moving the others',
  async () => {
    const trackId = await storeTrack(server.url, trackFor('meet'));
    const ada = await roam({ trackId, name: 'Ada' });
    const ben = await roam({ trackId, name: 'Ben' });
    drive(ben, () => ({}));
    const names = () =>
      cars(ben)
        .map((car) => car.name)
        .join();
    expect(names()).toBe('Ben,Ada');
    const [frame, own, place] = [ben.frame(performance.now()), cars(ben)[0], await restingPlace(ben, 'Ben')];

    ada.leave();
    await until(() => names() === 'Ben');
    await roam({ trackId, name: 'Cy' });
    await until(() => names() === 'Ben,Cy');
    expect(ben.frame(performance.now())).toBe(frame);
    expect(cars(ben)[0]).toBe(own);
    expect(distance(own, place)).toBeLessThan(0.05);
  },
  120_000,
);

test.concurrent(
  'a lobby’s roam is its own, and costs no seat',
  async () => {
    const trackId = await storeTrack(server.url, trackFor('lobby'));
    const seat = await enter({ kind: 'create', options: { trackId, private: true, name: 'Ada', bots: 0 } });
    const lobbyId = seat.room.value.id;
    const rooms = [];
    for (const key of [lobbyId, lobbyId, 'another', undefined])
      rooms.push((await roam({ trackId, lobbyId: key })).room.value.id);
    expect(rooms[1]).toBe(rooms[0]);
    expect(new Set(rooms).size).toBe(3);
    await expect(new Client(server.url).join(LOBBY_ROAM_ROOM, { trackId })).rejects.toThrow(/lobbyId/);
    expect(await (await fetch(`${server.url}/api/rooms`)).text()).not.toContain(rooms[0]);

    await seat.send('ready', { ready: true });
    await until(() => seat.room.value.ownSlot === 0);
  },
  120_000,
);

test.concurrent('a track that is not there is refused', async () => {
  await expect(roam({ trackId: 'f'.repeat(20) })).rejects.toMatchObject({
    kind: 'refused',
    message: expect.stringMatching(/no track/),
  });
});

test.concurrent('the options are stored with a track, and are part of its id only when there are any', async () => {
  const plain = ovalData(200, 36, 20);
  const world = { paddock: { spacingM: 4, count: 3 }, city: { pattern: 'ring' as const } };
  const id = await storeTrack(server.url, { ...plain, world });
  expect(id).toBe(idOfTrack({ ...plain, world: { city: world.city, paddock: { count: 3, spacingM: 4 } } }));
  expect(await storeTrack(server.url, { ...plain, world: { city: {} } })).toBe(idOfTrack(plain));
  expect(id).not.toBe(idOfTrack(plain));
  for (const path of [id, `${id}.json`]) {
    expect(((await (await fetch(`${server.url}/api/tracks/${path}`)).json()) as TrackAnswer).world).toEqual(world);
  }
  await expect(storeTrack(server.url, { ...plain, world: { paddock: { count: 41 } } })).rejects.toThrow(
    /world\.paddock\.count.*1 to 40/,
  );
});
