import { signal } from '@preact/signals';
import { PATTERNS } from '../../../../../shared/src/protocol/players.ts';
import {
  TOKEN_HEADER,
  type CareerAnswer,
  type MoveCode,
  type PlayerAnswer,
  type RecoveryKey,
} from '../../../../../shared/src/protocol/records.ts';
import { followOtherTabs, remembered } from '../../../storage/remembered.ts';
import { fetchJson, type ApiError } from '../../blocks/browser/api.ts';
import { useJson, type Fetched } from '../../blocks/browser/use-json.ts';
import { anyName, profile } from './profile.ts';
import { isTokenNew, newToken, token } from './token.ts';

const ME = '/api/players/me';
/** A name is sent once the typing pauses. */
const RENAME_AFTER_MS = 500;
const RETRY_MS = 20_000;
const RESTORE_WITHIN_MS = 5000;

/** The name that the server has. While the profile's differs, a rename has still to be sent. */
export const agreedName = remembered('agreed-name', (stored) =>
  typeof stored === 'string' ? stored : profile.peek().name,
);

/** Goes up whenever this browser has become another player. */
const playerRevision = signal(0);

let restoring: Promise<unknown> = Promise.resolve();
let hasVisited = false;

/** A browser that has cleared its storage gets its player back from the server, and a room must wait for that. */
export function playerRestored(): Promise<unknown> {
  return restoring;
}

/** A request as this player. If they were deleted on another device, it is made again as a new one. */
export async function fetchSigned<Body>(method: string, url: string, body?: object): Promise<Body> {
  const send = (): Promise<Body> =>
    fetchJson(url, { method, headers: { [TOKEN_HEADER]: token.peek() }, body: body && JSON.stringify(body) });
  const used = token.peek();
  return send().catch((error: ApiError) => {
    if (!error.isPlayerDeleted) throw error;
    if (token.peek() === used) startAfresh();
    return send();
  });
}

/** Sends this browser's renames, for as long as the page lives, and takes up one made on another device. */
export function keepNameSynced(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const syncIn = (delayMs: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void syncName().catch(() => syncIn(RETRY_MS)), delayMs);
  };
  followOtherTabs('token', token);
  const arriving = syncName().catch(() => syncIn(RETRY_MS));
  if (isTokenNew.peek())
    restoring = Promise.race([arriving, new Promise((resolve) => setTimeout(resolve, RESTORE_WITHIN_MS))]);
  token.subscribe(() => hasVisited && syncIn(0));
  profile.subscribe(({ name }) => name !== agreedName.peek() && syncIn(RENAME_AFTER_MS));
}

/** A room names a player who has no name yet. Anything else that shows the name has to send it first. */
export async function sendName(): Promise<void> {
  const { name } = profile.peek();
  await fetchSigned('PUT', ME, { name });
  agreedName.value = name;
}

export async function askForMoveCode(): Promise<MoveCode> {
  await sendName();
  return fetchSigned('POST', `${ME}/code`);
}

export async function askForRecoveryKey(): Promise<RecoveryKey> {
  await sendName();
  return fetchSigned('POST', `${ME}/key`);
}

export async function moveHere(code: string): Promise<void> {
  adoptName((await fetchSigned<PlayerAnswer>('POST', `${ME}/move`, { code })).name);
  playerRevision.value++;
}

export async function deletePlayer(): Promise<void> {
  await fetchSigned('DELETE', ME);
  startAfresh();
}

async function syncName(): Promise<void> {
  const isNew = isTokenNew.peek();
  const { name } = await fetchSigned<PlayerAnswer>('POST', `${ME}/visit`, { isNew });
  hasVisited = true;
  isTokenNew.value = false;
  if (isNew && name) playerRevision.value++;
  if (profile.peek().name === agreedName.peek()) adoptName(name);
  else await sendName();
}

function adoptName(name: string): void {
  if (!name || name === profile.peek().name) return;
  agreedName.value = name;
  profile.value = { ...profile.peek(), name };
}

/** For a browser whose player has been deleted. */
export function startAfresh(): void {
  token.value = newToken();
  adoptName(anyName());
  const { pattern, ...rest } = profile.peek();
  if (!PATTERNS.some((basic) => basic === pattern)) profile.value = rest;
}

/** The player's trophies, and how far they have got in each cup. */
export function useCareer(): Fetched<CareerAnswer> {
  return useJson('/api/players/me/career', { token: token.value, revision: playerRevision.value });
}
