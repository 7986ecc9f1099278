import { signal } from '@preact/signals';
import { connectedGamepads } from './gamepad.ts';

/** What the player seems to be driving with: a guess at first, then whatever they used last. */
export const device = signal(guess());

/** For as long as the page lives. A gamepad's buttons send no events, so whoever polls them sets `device` too. */
export function followDevice(): void {
  const onKeyDown = ({ target }: KeyboardEvent): void => {
    // A phone's own keyboard sends keys too.
    if (!(target instanceof HTMLInputElement)) device.value = 'keyboard';
  };
  window.addEventListener('keydown', onKeyDown, true);
  window.addEventListener('pointerdown', (event) => event.pointerType === 'touch' && (device.value = 'touch'), true);
  window.addEventListener('gamepadconnected', () => (device.value = guess()));
  window.addEventListener('gamepaddisconnected', () => (device.value = guess()));
}

function guess(): 'keyboard' | 'touch' | 'gamepad' {
  if (connectedGamepads().length > 0) return 'gamepad';
  return matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
}
