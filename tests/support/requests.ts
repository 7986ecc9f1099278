import type { RoomListing } from '../../shared/src/protocol/messages.ts';

// Tests read what they expect from it.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const getJson = async (url: string): Promise<any> => (await fetch(url)).json();

export const listedIds = async (url: string) =>
  ((await getJson(`${url}/api/rooms`)) as RoomListing[]).map(({ id }) => id).sort();

export const healthOf = async (url: string) => (await getJson(`${url}/healthz`)).status;

/** The races on the page of the player with this token. */
export async function racesOf(url: string, token: string) {
  const me = await fetch(`${url}/api/players/me`, { headers: { authorization: `Bearer ${token}` } });
  return (await getJson(`${url}/api/players/${((await me.json()) as { id: string }).id}`)).races.items;
}

/** Lines of one scrape of `/metrics`, by their names and labels; 0 for one that is not there yet. */
export async function metrics(url: string, names: string[]) {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  return names.map((name) => Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0));
}

export const metric = async (url: string, name: string) => (await metrics(url, [name]))[0];

/** Asks for a seat as the SDK does, without taking it. */
export function matchmake(url: string, path: string, options: unknown = {}, headers = {}) {
  return fetch(`${url}/matchmake/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(options),
  });
}
