import { findPads, padController } from '../../../input/controller.ts';
import { connectedGamepads, gamepadControls } from '../../../input/gamepad.ts';
import { halfOf } from '../../../input/key-halves.ts';
import { limitMenuPads } from '../../blocks/navigation/gamepad-menu.ts';
import type { Couch } from './couch.ts';

const POLL_MS = 30;
const PEDAL_PRESS = 0.5;

/** Offers the couch each controller that is pressed, and follows its pads as they come and go, until `signal` aborts. */
export function watchControllers(couch: Couch, signal: AbortSignal): void {
  /** By index, for the pads of the last poll. */
  let wasDown = new Map(connectedGamepads().map((pad) => [pad.index, isDown(pad)]));
  /** Pads that are still held down from joining. */
  const joining = new Set<number>();

  function poll(): void {
    const pads = connectedGamepads();
    const players = couch.players.peek();
    const controllers = players.map((player) => player.controller.peek());
    findPads(controllers, pads, (pad) => !wasDown.has(pad.index)).forEach((pad, i) => {
      players[i].isUnplugged.value = controllers[i]?.kind === 'pad' && !pad;
      if (pad && !couch.isTaken(padController(pad))) players[i].controller.value = padController(pad);
    });
    for (const pad of pads) {
      if (!isDown(pad)) joining.delete(pad.index);
      else if (!wasDown.get(pad.index) && couch.offer(padController(pad))) joining.add(pad.index);
    }
    wasDown = new Map(pads.map((pad) => [pad.index, isDown(pad)]));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const half = halfOf(event.code);
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
    if (!half || isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (couch.offer({ kind: 'keys', half })) event.preventDefault();
  }

  const timer = setInterval(poll, POLL_MS);
  window.addEventListener('keydown', onKeyDown, { signal, capture: true });
  // The press that joins must not also work the dialog.
  limitMenuPads(
    (pad) => !joining.has(pad.index) && (!couch.isOpen.peek() || couch.isTaken(padController(pad))),
    signal,
  );
  signal.addEventListener('abort', () => clearInterval(timer));
}

function isDown(pad: Gamepad): boolean {
  return pad.buttons.some((button) => button.pressed) || gamepadControls(pad).throttle > PEDAL_PRESS;
}
