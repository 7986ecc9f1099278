import { signal } from '@preact/signals';
import { axisValue, connectedDevices, forgetLiveAxes } from './devices.ts';
import { followPadsInOtherTabs, isBound, savedPads } from './saved-pads.ts';

const POLL_MS = 50;
const DELIBERATE_MOVE = 0.4;

/** The devices as they were when one was last plugged in or out. */
export const pluggedIn = signal<Gamepad[]>([]);
/** The ids of the devices that have been used on this visit while they could do nothing. */
export const triedIds = signal<string[]>([]);

export function needsBinding({ id, mapping }: Gamepad): boolean {
  return mapping !== 'standard' && !isBound(id);
}

/** Being plugged in is not enough: some mice and keyboards call themselves gamepads. For as long as the page lives. */
export function watchForFirstPresses(): void {
  const firstValues = new Map<string, number>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function hasMoved(device: Gamepad, axis: number): boolean {
    const value = axisValue(device, axis);
    if (value === undefined) return false;
    const key = `${device.index} ${axis} ${device.id}`;
    const first = firstValues.get(key) ?? value;
    firstValues.set(key, first);
    return Math.abs(value - first) > DELIBERATE_MOVE;
  }

  function poll(): void {
    clearTimeout(timer);
    const waiting = connectedDevices().filter((device) => needsBinding(device) && !triedIds.peek().includes(device.id));
    for (const device of waiting) {
      const isUsed = device.buttons.some(({ pressed }) => pressed) || device.axes.some((_, i) => hasMoved(device, i));
      if (isUsed) triedIds.value = [...triedIds.peek(), device.id];
    }
    if (waiting.length > 0) timer = setTimeout(poll, POLL_MS);
  }

  function onPlug(): void {
    pluggedIn.value = connectedDevices();
    poll();
  }

  window.addEventListener('gamepadconnected', onPlug);
  window.addEventListener('gamepaddisconnected', ({ gamepad }) => {
    forgetLiveAxes(gamepad?.index);
    onPlug();
  });
  followPadsInOtherTabs();
  // A device whose binding is forgotten is watched again.
  savedPads.subscribe(onPlug);
}
