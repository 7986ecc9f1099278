import { device } from '../../../input/device.ts';
import { connectedGamepads } from '../../../input/gamepad.ts';
import { isInSetup } from '../../../input/pads/setup.ts';
import { currentPath } from '../browser/hrefs.ts';
import { moveFocus, openDialog } from './focus.ts';
import type { Direction } from './nearest.ts';

type Action = Direction | 'press' | 'back' | 'menu' | 'previous' | 'next';

/** Places in the W3C standard mapping. */
const BUTTONS: Record<Action, number> = {
  press: 0,
  back: 1,
  previous: 4,
  next: 5,
  menu: 9,
  up: 12,
  down: 13,
  left: 14,
  right: 15,
};
const STICK_PUSH = 0.6;
const POLL_MS = 30;
const FIRST_REPEAT_MS = 420;
const REPEAT_MS = 130;

let isMenuPad: ((pad: Gamepad) => boolean) | undefined;

/** Until `signal` aborts, only the pads that pass `test` work the menus. */
export function limitMenuPads(test: (pad: Gamepad) => boolean, signal: AbortSignal): void {
  isMenuPad = test;
  signal.addEventListener('abort', () => isMenuPad === test && (isMenuPad = undefined));
}

/** Works the menus by gamepad. While a screen is marked `data-driving`, only Start is taken from the car. */
export function listenToGamepads(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let held: Action[] = [];
  let latest: Action | undefined;
  let repeatAtMs = 0;

  function poll(): void {
    const pads = connectedGamepads();
    const down = pads.filter((pad) => !isInSetup(pad) && (isMenuPad?.(pad) ?? true)).flatMap(actionsOf);
    // Each is followed apart, so that a pedal or a wheel that is held neither hides a press nor becomes one.
    const fresh = down.find((action) => !held.includes(action));
    held = pads.flatMap(actionsOf);
    const action = (latest = fresh ?? down.find((each) => each === latest));
    const isNew = fresh !== undefined;
    if (!action || !(isNew || performance.now() >= repeatAtMs)) return;
    device.value = 'gamepad';
    // A button held for the throttle as the race ends must not go on to work the results.
    const isIgnored = action !== 'menu' && document.querySelector('[data-driving]') !== null;
    const repeats = !isIgnored && BUTTONS[action] >= BUTTONS.up;
    repeatAtMs = repeats ? performance.now() + (isNew ? FIRST_REPEAT_MS : REPEAT_MS) : Infinity;
    if (!isIgnored) perform(action);
  }

  window.addEventListener('gamepadconnected', () => (timer ??= setInterval(poll, POLL_MS)));
  window.addEventListener('pointerdown', () => document.documentElement.removeAttribute('data-gamepad'));
}

function actionsOf({ axes: [x = 0, y = 0], buttons }: Gamepad): Action[] {
  const isDown = (action: Action): boolean => buttons.at(BUTTONS[action])?.pressed === true;
  const pressed = (['menu', 'press', 'back', 'previous', 'next', 'up', 'down', 'left', 'right'] as const).filter(
    isDown,
  );
  if (Math.max(Math.abs(x), Math.abs(y)) < STICK_PUSH) return pressed;
  if (Math.abs(x) > Math.abs(y)) return [...pressed, x < 0 ? 'left' : 'right'];
  return [...pressed, y < 0 ? 'up' : 'down'];
}

function perform(action: Action): void {
  document.documentElement.setAttribute('data-gamepad', '');
  const focused = document.activeElement;
  const dialog = openDialog();
  if (action === 'press') {
    if (focused instanceof HTMLElement && focused !== document.body) focused.click();
    else moveFocus('down');
  } else if (action === 'previous' || action === 'next') {
    if (!dialog) document.querySelector<HTMLElement>(`[data-bumper=${action}]`)?.click();
  } else if (action === 'back' || action === 'menu') {
    const menuButton = document.querySelector<HTMLElement>('[data-opens-menu]');
    if (dialog) dialog.dispatchEvent(new Event('cancel'));
    else if (menuButton) menuButton.click();
    else if (action === 'back' && currentPath() !== '/') history.back();
  } else if (action === 'up' || action === 'down' || !adjust(focused, action === 'left' ? -1 : 1)) {
    moveFocus(action);
  }
}

/** Steps a slider or a list, and tells whether the control was one. */
function adjust(control: Element | null, step: number): boolean {
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = (control.selectedIndex + step + control.length) % control.length;
  } else if (control instanceof HTMLInputElement && control.type === 'range') {
    control.stepUp(step * Number(control.dataset.padSteps ?? 1));
  } else {
    return false;
  }
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}
