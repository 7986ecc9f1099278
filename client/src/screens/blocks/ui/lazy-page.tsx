import { signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button } from './button.tsx';
import { LoadingPage, MessagePage } from './page.tsx';

/** Unlike preact-iso's `lazy`, it shows progress, and says so when the page's code cannot be fetched. */
export function lazyPage<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props>>();
  const fetchPage = (): void => {
    load().then(
      (page) => (loaded.value = page),
      () => (loaded.value = Unreachable),
    );
  };
  return function LazyPage(props) {
    useEffect(fetchPage, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded {...props} /> : <LoadingPage label="Loading…" />;
  };
}

const Unreachable: FunctionComponent = () => (
  <MessagePage title="Server unreachable" message="This page could not be loaded. Check your connection and try again.">
    <Button variant="primary" onClick={() => location.reload()}>
      Try again
    </Button>
  </MessagePage>
);
