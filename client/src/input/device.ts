import { useEffect, useState } from 'preact/hooks';
import { connectedGamepads } from './gamepad.ts';

export type Device = 'keyboard' | 'touch' | 'gamepad';

/** What the player seems to be driving with: a guess at first, then whatever they used last. */
export function useDevice(): Device {
  const [device, setDevice] = useState(guess);
  useEffect(() => {
    const lifetime = new AbortController();
    const options = { signal: lifetime.signal, capture: true };
    const onKeyDown = ({ target }: KeyboardEvent): void => {
      // A phone's own keyboard sends keys too.
      if (!(target instanceof HTMLInputElement)) setDevice('keyboard');
    };
    window.addEventListener('keydown', onKeyDown, options);
    window.addEventListener('pointerdown', (event) => event.pointerType === 'touch' && setDevice('touch'), options);
    window.addEventListener('gamepadconnected', () => setDevice(guess), options);
    window.addEventListener('gamepaddisconnected', () => setDevice(guess), options);
    return () => lifetime.abort();
  }, []);
  return device;
}

function guess(): Device {
  if (connectedGamepads().length > 0) return 'gamepad';
  return matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
}
