import type { Signal } from '@preact/signals';
import { openDialog } from '../../blocks/navigation/focus.ts';
import { guide, muted, orientation } from '../player/preferences.ts';

/** By key code. */
export type Shortcuts = Partial<Record<string, () => void>>;

/** Listens for the keys of every screen with a stage, and for `more`, until the returned function is called. */
export function listenToShortcuts(isMenuOpen: Signal<boolean>, hasGuide: boolean, more?: () => Shortcuts): () => void {
  const always: Shortcuts = {
    Escape: () => (isMenuOpen.value = true),
    KeyC: () => (orientation.value = orientation.value === 'north-up' ? 'car-up' : 'north-up'),
    KeyM: () => (muted.value = !muted.value),
    ...(hasGuide && { KeyG: () => (guide.value = !guide.value) }),
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.code === 'Escape' && openDialog()) return;
    if (event.code !== 'Escape' && event.target instanceof HTMLInputElement && event.target.type === 'text') return;
    const action = always[event.code] ?? more?.()[event.code];
    if (!action) return;
    // Otherwise the same Escape would close the menu that it opened.
    event.preventDefault();
    action();
  }

  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}
