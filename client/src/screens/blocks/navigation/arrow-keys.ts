import { currentPath, hrefOf } from '../browser/hrefs.ts';
import { moveFocus, nextControl, openDialog } from './focus.ts';
import type { Direction } from './nearest.ts';

const DIRECTIONS: Partial<Record<string, Direction>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

/** On a page, anything else that has the focus, such as a field or a map, has its own use for the keys. */
const PLAIN_FOCUS = 'body, a, button, summary, [type=checkbox]';
/** Pages that are only read, so that leaving one loses nothing. */
const BROWSING = /^\/(tracks?|daily|player)(\/|$)/;

/**
 * Lets the arrow keys walk through dialogs, screens marked `data-menu` and pages, and Escape go back from a page.
 * Over a stage they steer.
 */
export function listenToArrowKeys(): void {
  const steeringKeys = new Set<string>();
  document.addEventListener('keydown', (event) => {
    const { key, repeat } = event;
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (key === 'Escape' && !repeat) return goBack();
    const direction = DIRECTIONS[key];
    if (!direction) return;
    const isMenu = document.querySelector('dialog[open], [data-menu]') !== null;
    if (!repeat) steeringKeys.delete(key);
    if (!isMenu && document.querySelector('.stage-screen')) {
      steeringKeys.add(key);
    } else if (steeringKeys.has(key)) {
      // A key held for the throttle as the race ends must not go on to work the results.
      event.preventDefault();
    } else if (isMenu ? walkMenu(direction) : walkPage(direction)) {
      event.preventDefault();
    }
  });
}

function isSideways(direction: Direction): boolean {
  return direction === 'left' || direction === 'right';
}

function walkMenu(direction: Direction): boolean {
  if (isSideways(direction) && document.activeElement?.matches('input:not([type=checkbox]), select')) return false;
  moveFocus(direction);
  return true;
}

/** The page scrolls as usual until the next control comes into view, so nothing between the two is skipped. */
function walkPage(direction: Direction): boolean {
  if (!document.activeElement?.matches(PLAIN_FOCUS)) return false;
  const next = nextControl(direction);
  if (!next) return false;
  const { top, bottom } = next.getBoundingClientRect();
  if (!isSideways(direction) && (bottom < 0 || top > innerHeight)) return false;
  next.focus();
  return true;
}

function goBack(): void {
  if (openDialog() || !BROWSING.test(currentPath()) || !document.activeElement?.matches(PLAIN_FOCUS)) return;
  // The Navigation API counts only this site's entries, so Escape never leaves the game.
  const { navigation } = window as { navigation?: { canGoBack: boolean } };
  if (navigation?.canGoBack) history.back();
  else document.querySelector<HTMLElement>(`a[href="${hrefOf('/')}"]`)?.click();
}
