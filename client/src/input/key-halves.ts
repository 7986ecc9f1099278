import type { Bindings } from './bindings.ts';

export const KEY_HALVES = ['left', 'right'] as const;
export type KeyHalf = (typeof KEY_HALVES)[number];

/** For two people at one keyboard. Shift is left out, as five presses of it open a dialog on Windows. */
export const HALF_BINDINGS: Record<KeyHalf, Bindings> = {
  left: {
    throttle: ['KeyW'],
    brake: ['KeyS'],
    left: ['KeyA'],
    right: ['KeyD'],
    handbrake: ['Space'],
    reset: ['KeyR'],
    item: ['KeyE'],
  },
  right: {
    throttle: ['ArrowUp'],
    brake: ['ArrowDown'],
    left: ['ArrowLeft'],
    right: ['ArrowRight'],
    handbrake: ['Slash'],
    reset: ['Period'],
    item: ['Enter'],
  },
};

/** Each picks the next tyres. The left one is a lone driver's too. */
export const TYRE_KEYS: Record<KeyHalf, string> = { left: 'KeyT', right: 'Comma' };

/** The half that this key steers, drives or brakes. */
export function halfOf(code: string): KeyHalf | undefined {
  return KEY_HALVES.find((half) => {
    const { throttle, brake, left, right } = HALF_BINDINGS[half];
    return [throttle, brake, left, right].flat().includes(code);
  });
}
