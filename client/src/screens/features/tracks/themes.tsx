import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { fetchJson } from '../../blocks/browser/api.ts';

interface ThemeOption {
  value: string;
  label: string;
}

const options = signal<ThemeOption[]>();
let fetching: Promise<unknown> | undefined;

/** The server's themes, fetched once for every screen. Undefined until they come. */
export function useThemeOptions(): ThemeOption[] | undefined {
  useEffect(() => {
    fetching ??= fetchJson<{ name: string; title: string }[]>('/api/themes').then(
      (themes) => (options.value = themes.map(({ name, title }) => ({ value: name, label: title }))),
      () => (fetching = undefined),
    );
  }, []);
  return options.value;
}

export function ThemeTitle({ name }: { name: string }): JSX.Element {
  return <>{useThemeOptions()?.find(({ value }) => value === name)?.label ?? name}</>;
}
