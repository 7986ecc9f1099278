import { fetchApi, HAS_SERVER } from '#host';

/** A failed request, with a message fit to show. A status of 0 means that the server never answered. */
export class ApiError extends Error {
  readonly status: number;
  /** The refusal as the server sent it. */
  readonly body: unknown;

  constructor(status: number, message: string, body?: unknown) {
    super(message);
    this.status = status;
    this.body = body;
  }

  /** By the error's code, not its status: a proxy that wants a password answers 401 too. */
  get isPlayerDeleted(): boolean {
    return (this.body as { error?: { code?: unknown } } | undefined)?.error?.code === 'player_deleted';
  }
}

export const UNREACHABLE = `${HAS_SERVER ? 'The server is not answering' : 'Part of the game did not load'}. Check your connection and try again.`;

const SIGN_IN = 'This site wants you to sign in again. Reload the page.';

function unreachable(): never {
  throw new ApiError(0, UNREACHABLE);
}

async function fetchOk(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetchApi(url, init).catch(unreachable);
  if (response.ok) return response;
  const body = (await response.json().catch(() => undefined)) as { error?: { message?: string } } | undefined;
  throw new ApiError(response.status, body?.error?.message ?? (response.status === 401 ? SIGN_IN : UNREACHABLE), body);
}

export async function fetchJson<Body>(url: string, init?: RequestInit): Promise<Body> {
  const response = await fetchOk(url, init);
  return (response.status === 204 ? undefined : await response.json().catch(unreachable)) as Body;
}

export async function fetchBytes(url: string, init?: RequestInit): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await fetchOk(url, init)).arrayBuffer().catch(unreachable));
}
