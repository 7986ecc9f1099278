import type { Signal } from '@preact/signals';
import { openDialog } from '../../blocks/navigation/focus.ts';
import { guide, muted, orientation } from '../player/preferences.ts';
import type { Cockpit } from '../race/cockpit.ts';

/** By key code. */
export type Shortcuts = Partial<Record<string, () => void>>;

/** Listens for the race screen's keys until the returned function is called. */
export function listenToShortcuts(cockpit: Cockpit): () => void {
  const watching: Shortcuts = {
    ArrowLeft: () => cockpit.watchNext(-1),
    ArrowRight: () => cockpit.watchNext(1),
  };
  // A driver who has just crossed the line is still steering.
  return listenToKeys(cockpit.isMenuOpen, () => (cockpit.hasCar ? {} : watching));
}

/** The keys of every screen with a stage, and those that `more` gives at the time. */
export function listenToKeys(isMenuOpen: Signal<boolean>, more: () => Shortcuts): () => void {
  const always: Shortcuts = {
    Escape: () => (isMenuOpen.value = true),
    KeyC: () => (orientation.value = orientation.value === 'north-up' ? 'car-up' : 'north-up'),
    KeyG: () => (guide.value = !guide.value),
    KeyM: () => (muted.value = !muted.value),
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.code === 'Escape' && openDialog()) return;
    const action = always[event.code] ?? more()[event.code];
    if (!action) return;
    // Otherwise the same Escape would close the menu that it opened.
    event.preventDefault();
    action();
  }

  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}
