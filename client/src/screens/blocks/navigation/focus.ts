import { nearestInDirection, type Direction } from './nearest.ts';

const CONTROLS = ':is(a[href], button, input, select, summary):not(:disabled)';

/** The top one: a dialog that opens over another comes later in the page. */
export function openDialog(): HTMLDialogElement | null {
  return Array.from(document.querySelectorAll<HTMLDialogElement>('dialog[open]')).at(-1) ?? null;
}

/** Moves the focus to the next control in a direction; from nowhere, to the screen's main button. */
export function moveFocus(direction: Direction): void {
  nextControl(direction)?.focus();
}

export function nextControl(direction: Direction): HTMLElement | undefined {
  const controls = Array.from((openDialog() ?? document).querySelectorAll<HTMLElement>(CONTROLS)).filter(
    // What a closed `details` hides still has a box, but takes no focus.
    (control) => control.getClientRects().length > 0 && !control.matches('details:not([open]) > :not(summary) *'),
  );
  const current = controls.find((control) => control === document.activeElement);
  if (!current) return controls.find((control) => control.matches('.primary')) ?? controls.at(0);
  const next = nearestInDirection(boxOf(current), controls.map(boxOf), direction);
  return next === undefined ? undefined : controls[next];
}

/** For a screen where Space has a job: a button left focused by a click would take the key. */
export function dropClickFocus({ detail }: MouseEvent): void {
  const focused = document.activeElement;
  if (detail > 0 && !openDialog() && focused instanceof HTMLButtonElement) focused.blur();
}

/** A switch at the end of its row stands for the whole row. */
function boxOf(control: HTMLElement): DOMRect {
  return (control.closest('.toggle') ?? control).getBoundingClientRect();
}

/** As a `ref`, scrolls just far enough to show an element when it appears. */
export function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
