import type { ComponentChildren, JSX } from 'preact';
import { LocationProvider } from 'preact-iso';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { addressAt, hrefOf } from './hrefs.ts';

/** An entry of the history that has this state has been shown before. */
const SEEN = 'seen';

/** In place of preact-iso's `LocationProvider`, which reads only the path. */
export function HashLocation({ children }: { children: ComponentChildren }): JSX.Element {
  const [{ url, wasPush }, setPlace] = useState({ url: addressAt(), wasPush: false });

  useLayoutEffect(() => {
    function follow(): void {
      setPlace({ url: addressAt(), wasPush: history.state !== SEEN });
      history.replaceState(SEEN, '');
    }
    history.replaceState(SEEN, '');
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  const place = useMemo(() => {
    const { pathname, searchParams } = new URL(url, 'local:/');
    return {
      url,
      wasPush,
      path: pathname.replace(/\/+$/, '') || '/',
      query: Object.fromEntries(searchParams),
      route(to: string, replace = false): void {
        history[replace ? 'replaceState' : 'pushState'](SEEN, '', hrefOf(to));
        setPlace({ url: to, wasPush: !replace });
      },
      back: () => history.back(),
      forward: () => history.forward(),
    };
  }, [url]);

  return <LocationProvider.ctx.Provider value={place}>{children}</LocationProvider.ctx.Provider>;
}
