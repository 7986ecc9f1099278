// `#host` in the build that a server sends. The static build has `local/host.ts` in its place.

/** False where other people, and so links, likes and leaderboards, are out of reach. */
export const HAS_SERVER: boolean = true;

export function fetchApi(url: string, init?: RequestInit): Promise<Response> {
  return fetch(url, init);
}
