import { useEffect, useState } from 'preact/hooks';

/** A failed request, with a message fit to show. A status of 0 means that the server never answered. */
export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const UNREACHABLE = 'The server is not answering. Check your connection and try again.';

function unreachable(): never {
  throw new ApiError(0, UNREACHABLE);
}

async function fetchOk(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(unreachable);
  if (response.ok) return response;
  const body = (await response.json().catch(() => undefined)) as { error?: { message?: string } } | undefined;
  throw new ApiError(response.status, body?.error?.message ?? UNREACHABLE);
}

export async function fetchJson<Body>(url: string, init?: RequestInit): Promise<Body> {
  const response = await fetchOk(url, init);
  return (response.status === 204 ? undefined : await response.json().catch(unreachable)) as Body;
}

export async function fetchBytes(url: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await fetchOk(url)).arrayBuffer().catch(unreachable));
}

/** Neither `data` nor `error` is set while the first answer is awaited. */
export interface Fetched<Body> {
  data?: Body;
  error?: ApiError;
  /** The last good answer, whatever it was for. A list shows it while its next page comes, and so keeps the focus. */
  latest?: Body;
  retry: () => void;
}

export interface Asking {
  /** Asks again this long after each answer, while the page is in view. */
  refreshMs?: number;
  authorization?: string;
  /** Asks again when this changes. */
  revision?: number;
}

export function useJson<Body>(url: string, { refreshMs, authorization, revision }: Asking = {}): Fetched<Body> {
  const [tries, setTries] = useState(0);
  const [fetched, setFetched] = useState<Omit<Fetched<Body>, 'retry'> & { question: string }>();
  const question = `${tries} ${url}`;
  useEffect(() => {
    const abort = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    async function load(): Promise<void> {
      const headers = authorization ? { authorization } : undefined;
      const result = await fetchJson<Body>(url, { signal: abort.signal, headers }).then(
        (data) => ({ data, latest: data }),
        (error: ApiError) => ({ error }),
      );
      if (abort.signal.aborted) return;
      setFetched((before) => ({ question, latest: before?.latest, ...result }));
      if (refreshMs) wait();
    }
    function wait(): void {
      timer = setTimeout(() => (document.hidden ? wait() : void load()), refreshMs);
    }
    void load();
    return () => {
      abort.abort();
      clearTimeout(timer);
    };
  }, [question, refreshMs, authorization, revision]);
  const retry = (): void => setTries(tries + 1);
  return fetched?.question === question ? { ...fetched, retry } : { latest: fetched?.latest, retry };
}
