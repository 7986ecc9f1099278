import { moveFocus } from './focus.ts';
import type { Direction } from './nearest.ts';

const DIRECTIONS: Partial<Record<string, Direction>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

/** Lets the arrow keys walk through dialogs and screens marked `data-menu`. Elsewhere they scroll or steer. */
export function listenToArrowKeys(): void {
  document.addEventListener('keydown', (event) => {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.defaultPrevented || event.altKey || event.metaKey || event.shiftKey) return;
    if (!document.querySelector('dialog[open], [data-menu]')) return;
    const isSideways = direction === 'left' || direction === 'right';
    if (isSideways && document.activeElement?.matches('input:not([type=checkbox]), select')) return;
    event.preventDefault();
    moveFocus(direction);
  });
}
