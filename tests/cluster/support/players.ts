import { expect } from '@jest/globals';
import { isFinal } from '../../../client/src/net/connection.ts';
import type { Session } from '../../../client/src/net/session.ts';
import { neutralControls } from '../../../shared/src/physics/controls.ts';
import { until, type testClients } from '../../support/clients.ts';
import { startLagProxy } from '../../support/lag-proxy.ts';
import { metric } from '../../support/requests.ts';
import type { Topology } from './topology.ts';

const proxies: { close(): void }[] = [];

export const closeProxies = () => proxies.splice(0).forEach((proxy) => proxy.close());

export const all = (sessions: Session[], check: (session: Session) => unknown) => until(() => sessions.every(check));

/** The first is the host. Nobody leaves the grid. */
export async function startRace(...sessions: Session[]) {
  for (const session of sessions) session.drive(neutralControls);
  await sessions[0].send('start');
  await all(sessions, (session) => session.room.value.phase === 'race');
}

/** The quickest way through a real race is to drop out of an elimination first, and skip the rest. */
export async function dropOut(session: Session) {
  await until(() => session.room.value.entrants[session.room.value.ownSlot!].isOut);
  await session.send('ready', { ready: true });
  await until(() => session.room.value.phase === 'results');
}

/** Two seats from one page, racing in the first process, on sockets that the second relays. */
export async function relayedSplitScreen(
  cluster: Topology,
  enter: ReturnType<typeof testClients>['enter'],
  trackId: string,
) {
  const [first, second] = cluster.games.map((game) => game.url);
  const proxy = await startLagProxy(second);
  proxies.push(proxy);
  const options = { trackId, laps: 20, bots: 1, private: true, role: 'spectator' } as const;
  const opener = await enter({ kind: 'create', options }, first);
  const sit = (name: string) =>
    enter({ kind: 'join', roomId: opener.room.value.id, options: { name, page: 'sofa' } }, proxy.url);
  const seats = [await sit('Ada'), await sit('Ben')];
  opener.leave();
  await startRace(...seats);
  await all(seats, ({ room }) => room.value.canPause);

  /** Breaks both sockets until the room has noticed, and waits for both seats to be taken back. */
  async function reconnect(cut: () => unknown = proxy.cut, mend: () => unknown = proxy.mend) {
    const sockets = await metric(first, 'hairpin_sockets');
    await cut();
    await all(seats, ({ link }) => link.value === 'reconnecting');
    await until(async () => (await metric(first, 'hairpin_sockets')) <= sockets - seats.length);
    await mend();
    await all(seats, ({ link }) => link.value !== 'reconnecting');
    expect(seats.map(({ link }) => isFinal(link.value))).toEqual([false, false]);
    await all(seats, ({ room }) => room.value.players.filter(({ connected }) => connected).length === 2);
    expect(seats.map(({ room }) => room.value.me?.name)).toEqual(['Ada', 'Ben']);
  }
  return { seats, reconnect };
}
