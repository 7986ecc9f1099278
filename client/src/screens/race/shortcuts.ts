import { openDialog } from '../navigation/focus.ts';
import { guide, muted, orientation } from '../player/preferences.ts';
import type { Cockpit } from './cockpit.ts';

/** Listens for the race screen's keys until the returned function is called. */
export function listenToShortcuts(cockpit: Cockpit): () => void {
  const always: Partial<Record<string, () => void>> = {
    Escape: () => (cockpit.isMenuOpen.value = true),
    KeyC: () => (orientation.value = orientation.value === 'north-up' ? 'car-up' : 'north-up'),
    KeyG: () => (guide.value = !guide.value),
    KeyM: () => (muted.value = !muted.value),
  };
  const watching: typeof always = {
    ArrowLeft: () => cockpit.watchNext(-1),
    ArrowRight: () => cockpit.watchNext(1),
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.code === 'Escape' && openDialog()) return;
    // A driver who has just crossed the line is still steering.
    const action = always[event.code] ?? (cockpit.hasCar ? undefined : watching[event.code]);
    if (!action) return;
    // Otherwise the same Escape would close the menu that it opened.
    event.preventDefault();
    action();
  }

  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}
