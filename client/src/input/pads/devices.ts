/** Every device that the browser has revealed, whatever its mapping. */
export function connectedDevices(): Gamepad[] {
  try {
    const devices = navigator.getGamepads().filter((pad) => pad !== null);
    noteLiveAxes(devices);
    return devices;
  } catch {
    // Browsers withhold gamepads from some embedded and insecure pages.
    return [];
  }
}

/** By the device's index. */
const liveAxes = new Map<number, Set<number>>();

/** Undefined until the axis first moves: browsers report 0 until then, which on a pedal means half way down. */
export function axisValue({ index, axes }: Gamepad, axis: number): number | undefined {
  return axes[axis] || (liveAxes.get(index)?.has(axis) ? 0 : undefined);
}

export function buttonValue({ buttons }: Gamepad, index: number): number {
  const button = buttons.at(index);
  return button?.value || Number(button?.pressed ?? 0);
}

/** A hat spreads its eight positions from -1 to 1, and rests beyond them. */
export function hatPosition(value: number): number | undefined {
  const place = (value + 1) * 3.5;
  const position = Math.round(place);
  return position >= 0 && position < 8 && Math.abs(place - position) < 0.2 ? position : undefined;
}

function noteLiveAxes(devices: Gamepad[]): void {
  for (const index of liveAxes.keys()) if (!devices.some((pad) => pad.index === index)) liveAxes.delete(index);
  for (const { index, axes } of devices) {
    const live = liveAxes.get(index) ?? new Set();
    axes.forEach((value, axis) => value && live.add(axis));
    liveAxes.set(index, live);
  }
}

/** For a device that is unplugged while nothing polls it. */
export function forgetLiveAxes(index: number): void {
  liveAxes.delete(index);
}
