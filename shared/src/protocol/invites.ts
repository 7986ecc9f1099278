/** No vowels, so that it spells nothing, and nothing that looks like something else. */
export const ROOM_CODE_LETTERS = 'BCDFGHJKMNPQRSTVWXZ23456789';
export const ROOM_CODE_LENGTH = 6;

/** `GET /api/server`: what a page needs to know of the server that it came from. */
export interface ServerInfo {
  /** Where others reach it, if that is not where the page was opened. */
  inviteUrl: string | null;
  /** False if its owner has turned chat off. */
  chat: boolean;
}

/** The same however a person has copied a room's code out. */
export function tidyRoomCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '');
}

/** Whether a URL's host name leads only to the machine that it is opened on. */
export function isLoopback(hostname: string): boolean {
  return /^((.+\.)?localhost\.?|127\.[\d.]+|0\.0\.0\.0|\[::1?\]|\[::ffff:7f[\da-f:]+\])$/i.test(hostname);
}
