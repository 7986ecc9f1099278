import { HAS_SERVER } from '#host';
import { signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { useEffect } from 'preact/hooks';
import { useJson } from '../browser/use-json.ts';
import { Button, LinkButton } from './button.tsx';
import { LoadingPage, MessagePage } from './page.tsx';
import { Progress } from './status.tsx';

const ASK_AGAIN_MS = 2000;

/** Unlike preact-iso's `lazy`, it shows progress, and says so when the page's code cannot be fetched. */
export function lazyPage<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> & { prefetch: () => void } {
  const loaded = signal<FunctionComponent<Props>>();
  const fetchPage = (): void => {
    load().then(
      (page) => (loaded.value = page),
      () => (loaded.value = HAS_SERVER ? Unreachable : NotLoaded),
    );
  };
  const LazyPage: FunctionComponent<Props> = (props) => {
    useEffect(fetchPage, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded {...props} /> : <LoadingPage label="Loading…" />;
  };
  return Object.assign(LazyPage, { prefetch: fetchPage });
}

const NotLoaded: FunctionComponent = () => (
  <MessagePage title="Page not loaded" message="This page could not be loaded. Check your connection.">
    <Button variant="primary" onClick={() => location.reload()}>
      Try again
    </Button>
    <LinkButton href="/">Home</LinkButton>
  </MessagePage>
);

/** A browser remembers a failed import until the page is reloaded, and a reload with no server loses the page. */
const Unreachable: FunctionComponent = () => {
  const { data } = useJson('/healthz', { refreshMs: ASK_AGAIN_MS });
  return (
    <MessagePage title="Server unreachable" message="This page could not be loaded. Check your connection.">
      {data ? (
        <Button variant="primary" onClick={() => location.reload()}>
          Try again
        </Button>
      ) : (
        <Progress label="Waiting for the server…" />
      )}
      <LinkButton href="/">Home</LinkButton>
    </MessagePage>
  );
};
