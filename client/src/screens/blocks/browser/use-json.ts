import { useEffect, useState } from 'preact/hooks';
import { TOKEN_HEADER } from '../../../../../shared/src/protocol/records.ts';
import { fetchJson, type ApiError } from './api.ts';

/** Neither `data` nor `error` is set while the first answer is awaited. */
export interface Fetched<Body> {
  data?: Body;
  error?: ApiError;
  /** The last good answer, whatever it was for. A list shows it while its next page comes, and so keeps the focus. */
  latest?: Body;
  retry: () => void;
}

interface Asking {
  /** Asks again this long after each answer, while the page is in view. */
  refreshMs?: number;
  token?: string;
  /** Asks again when this changes, and keeps the answer in hand meanwhile. */
  revision?: number | string;
}

export function useJson<Body>(url: string, { refreshMs, token, revision }: Asking = {}): Fetched<Body> {
  const [tries, setTries] = useState(0);
  const [fetched, setFetched] = useState<Omit<Fetched<Body>, 'retry'> & { question: string }>();
  const question = `${tries} ${token} ${url}`;
  useEffect(() => {
    const abort = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    async function load(): Promise<void> {
      const headers = token ? { [TOKEN_HEADER]: token } : undefined;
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
  }, [question, refreshMs, revision]);
  const retry = (): void => setTries((count) => count + 1);
  return fetched?.question === question ? { ...fetched, retry } : { latest: fetched?.latest, retry };
}
