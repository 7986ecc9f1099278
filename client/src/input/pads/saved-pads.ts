import { signal, type ReadonlySignal } from '@preact/signals';
import { loadText, onSavedElsewhere, saveText } from '../../storage/saved-text.ts';
import { devicesOf, type PadBinding } from './binding.ts';
import { MOST_STORED, readPads, type StoredPads } from './stored-pads.ts';

const STORAGE_KEY = 'pads';

const current = signal(readPads(loadText(STORAGE_KEY)));

export const savedPads: ReadonlySignal<StoredPads> = current;

/** Applies the change at once, and tells whether the browser will also remember it. */
export function savePads(change: Partial<StoredPads>): boolean {
  const { bindings, declined } = { ...current.value, ...change };
  current.value = { bindings: bindings.slice(-MOST_STORED), declined: declined.slice(-MOST_STORED) };
  return saveText(STORAGE_KEY, JSON.stringify(current.value));
}

/** The binding that steers with this device. */
export function bindingOf(id: string): PadBinding | undefined {
  return current.value.bindings.find(({ inputs }) => inputs.left?.device === id);
}

export function isBound(id: string): boolean {
  return current.value.bindings.some((binding) => devicesOf(binding).includes(id));
}

/** Without this, saving here would undo what another tab has bound. */
export function followPadsInOtherTabs(): void {
  onSavedElsewhere(STORAGE_KEY, () => (current.value = readPads(loadText(STORAGE_KEY))));
}
