import { signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { useEffect } from 'preact/hooks';

/** A part of a page whose code is fetched when it is first shown. Until then, or if that fails, `Fallback` stands in. */
export function lazyPart<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
  Fallback: FunctionComponent<Props> = () => null,
): FunctionComponent<Props> {
  const loaded = signal(Fallback);
  return function LazyPart(props) {
    useEffect(() => void load().then((part) => (loaded.value = part), console.error), []);
    const Part = loaded.value;
    return <Part {...props} />;
  };
}
