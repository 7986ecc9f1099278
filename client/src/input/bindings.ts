import { COMMANDS, type Command } from './commands.ts';

/** Each command's two keys, as `KeyboardEvent.code`, which names a place on the keyboard whatever its layout. */
export type Bindings = Readonly<Record<Command, readonly (string | null)[]>>;

export const DEFAULT_BINDINGS: Bindings = {
  throttle: ['ArrowUp', 'KeyW'],
  brake: ['ArrowDown', 'KeyS'],
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
  handbrake: ['Space', null],
  reset: ['KeyR', null],
  item: ['KeyE', 'Enter'],
};

const FORMAT_VERSION = 1;
const KEYS_PER_COMMAND = 2;
/** The race screen's own shortcuts, and the keys that belong to the browser. */
const RESERVED = /^(Escape|Tab|Key[CGM]|(Control|Alt|Meta|OS).*|F\d+|CapsLock|ContextMenu|Unidentified)$/;

export function isBindable(code: unknown): code is string {
  return typeof code === 'string' && /^[A-Z]\w{1,23}$/.test(code) && !RESERVED.test(code);
}

export function commandFor(bindings: Bindings, code: string): Command | undefined {
  return COMMANDS.find((command) => bindings[command].includes(code));
}

/** Puts a key, or none, in one of a command's places. A key in use swaps with the one that it replaces. */
export function rebind(bindings: Bindings, command: Command, place: number, code: string | null): Bindings {
  const replaced = bindings[command][place];
  return mapKeys(bindings, (key, keyCommand, keyPlace) => {
    if (keyCommand === command && keyPlace === place) return code;
    return key !== null && key === code ? replaced : key;
  });
}

export function writeBindings(bindings: Bindings): string {
  return JSON.stringify({ version: FORMAT_VERSION, keys: bindings });
}

/** Anything but a valid set of this version gives the defaults, so that the car can always be driven. */
export function readBindings(text: string | null): Bindings {
  try {
    const { version, keys: stored } = JSON.parse(text ?? '') as { version: unknown; keys: Bindings };
    const keys = withItemKeys(stored);
    const isSound = (pair: unknown): boolean =>
      Array.isArray(pair) && pair.length === KEYS_PER_COMMAND && pair.every((key) => key === null || isBindable(key));
    if (version !== FORMAT_VERSION || !COMMANDS.every((command) => isSound(keys[command]))) return DEFAULT_BINDINGS;
    const used = COMMANDS.flatMap((command) => keys[command]).filter((key) => key !== null);
    return new Set(used).size === used.length ? mapKeys(keys, (key) => key) : DEFAULT_BINDINGS;
  } catch {
    return DEFAULT_BINDINGS;
  }
}

/** A set that has no keys for an item gets those of the usual ones that it leaves free. */
function withItemKeys(keys: Bindings): Bindings {
  const taken = Object.values(keys).flat();
  return { ...keys, item: keys.item ?? DEFAULT_BINDINGS.item.map((key) => (taken.includes(key) ? null : key)) };
}

function mapKeys(
  bindings: Bindings,
  change: (key: string | null, command: Command, place: number) => string | null,
): Bindings {
  const changed = { ...DEFAULT_BINDINGS };
  for (const command of COMMANDS) changed[command] = bindings[command].map((key, i) => change(key, command, i));
  return changed;
}
