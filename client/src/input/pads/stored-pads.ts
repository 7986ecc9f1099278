import { isComplete, PAD_ACTIONS, type PadBinding, type PadInput, type PadInputs } from './binding.ts';

export interface StoredPads {
  bindings: PadBinding[];
  /** The ids of devices that the player does not want to be asked about. */
  declined: string[];
}

/** Bindings are searched every tick. The newest are kept. */
export const MOST_STORED = 32;
/** Less would turn noise into full lock. */
export const LEAST_TRAVEL = 0.15;

/** Keeps what is valid: a bad optional control is unbound, and a binding that cannot drive is dropped. */
export function readPads(text: string | null): StoredPads {
  try {
    const { bindings, declined } = fieldsOf(JSON.parse(text ?? ''));
    return {
      bindings: itemsOf(bindings).flatMap(readBinding),
      declined: itemsOf(declined).filter((id) => typeof id === 'string'),
    };
  } catch {
    return { bindings: [], declined: [] };
  }
}

function readBinding(stored: unknown): PadBinding[] {
  const fields = fieldsOf(stored);
  const inputs: PadInputs = {};
  for (const action of PAD_ACTIONS) {
    const input = readInput(fieldsOf(fields.inputs)[action]);
    if (input) inputs[action] = input;
  }
  return isComplete(inputs) ? [{ steering: fields.steering === 'wheel' ? 'wheel' : 'stick', inputs }] : [];
}

function readInput(stored: unknown): PadInput | undefined {
  const { device, kind, index, rest, full, position } = fieldsOf(stored);
  if (typeof device !== 'string' || !isIndex(index, 1024)) return undefined;
  if (kind === 'button') return { device, kind, index };
  if (kind === 'hat' && isIndex(position, 8)) return { device, kind, index, position };
  if (kind === 'axis' && isAxisValue(rest) && isAxisValue(full) && Math.abs(full - rest) >= LEAST_TRAVEL)
    return { device, kind, index, rest, full };
  return undefined;
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>;
}

function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value.slice(-MOST_STORED) : [];
}

function isIndex(value: unknown, count: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < count;
}

function isAxisValue(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= 1;
}
