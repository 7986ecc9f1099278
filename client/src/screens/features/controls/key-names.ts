import { signal } from '@preact/signals';

const SYMBOLS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Backquote: '`',
  Backslash: '\\',
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Equal: '=',
  Minus: '-',
  Period: '.',
  Quote: "'",
  Semicolon: ';',
  Slash: '/',
};

type Layout = ReadonlyMap<string, string>;

/** Chromium tells what is printed on each key, so that an AZERTY player reads ZQSD. Elsewhere the names are QWERTY's. */
const layout = signal<Layout>(new Map());
(navigator as { keyboard?: { getLayoutMap?(): Promise<Layout> } }).keyboard?.getLayoutMap?.().then(
  (map) => (layout.value = map),
  () => undefined,
);

export function keyName(code: string): string {
  const words = code.replace(/^(Key|Digit)/, '').replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ');
  return layout.value.get(code)?.toUpperCase() ?? SYMBOLS[code] ?? words;
}
