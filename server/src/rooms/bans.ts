import { hashSecret } from '../store/player-keys.ts';

/** Who asks to come into a room. Both are hashed, as a cluster keeps a room's bans in Redis. */
export interface Identity {
  token: string | undefined;
  address: string;
}

/** Plain data, so that any process can read it from the room's metadata. */
export interface Ban extends Identity {
  /** By the wall clock, which the processes of a cluster share. */
  addressUntilMs: number;
}

export const ADDRESS_BAN_MS = 10 * 60_000;
export const MOST_BANS = 200;
export const BANNED_MESSAGE = 'The host removed you from this room, so you cannot come back to it.';
const HASH_LENGTH = 16;

/** From a join's options, which may not have been checked yet. */
export function identify(options: unknown, address: string = ''): Identity {
  const token = (options as { token?: unknown } | undefined)?.token;
  const hash = (secret: string): string => hashSecret(secret).slice(0, HASH_LENGTH);
  return { token: typeof token === 'string' ? hash(token) : undefined, address: hash(address) };
}

/** A full list forgets its oldest. */
export function withBan(bans: readonly Ban[], who: Identity, nowMs: number = Date.now()): Ban[] {
  return [...bans, { ...who, addressUntilMs: nowMs + ADDRESS_BAN_MS }].slice(-MOST_BANS);
}

/** A token speaks for itself, which lets the rest of a household in. Without one, only the address is left to go by. */
export function isBanned(bans: readonly Ban[], { token, address }: Identity, nowMs: number = Date.now()): boolean {
  return bans.some((ban) => (token ? ban.token === token : ban.address === address && nowMs < ban.addressUntilMs));
}

/** Of a room as the matchmaker lists it. */
export function bansOf(room: { metadata?: unknown } | undefined): readonly Ban[] {
  return (room?.metadata as { bans?: Ban[] } | undefined)?.bans ?? [];
}
