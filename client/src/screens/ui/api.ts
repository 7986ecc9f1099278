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

export async function fetchJson<Body>(url: string, init?: RequestInit): Promise<Body> {
  const response = await fetch(url, init).catch(() => undefined);
  if (!response) throw new ApiError(0, UNREACHABLE);
  const body = (await response.json().catch(() => undefined)) as { error?: { message?: string } } | undefined;
  if (response.ok && body !== undefined) return body as Body;
  throw new ApiError(response.status, body?.error?.message ?? UNREACHABLE);
}

/** Neither is set while the first answer is awaited. */
export interface Fetched<Body> {
  data?: Body;
  error?: ApiError;
}

/** Fetches `url`, and again `refreshMs` after each answer while the page is in view. */
export function useJson<Body>(url: string, refreshMs?: number): Fetched<Body> {
  const [fetched, setFetched] = useState<Fetched<Body> & { url: string }>();
  useEffect(() => {
    const abort = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    async function load(): Promise<void> {
      const result = await fetchJson<Body>(url, { signal: abort.signal }).then(
        (data) => ({ data }),
        (error: ApiError) => ({ error }),
      );
      if (abort.signal.aborted) return;
      setFetched({ url, ...result });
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
  }, [url, refreshMs]);
  return fetched?.url === url ? fetched : {};
}
