import { useEffect, useRef } from 'preact/hooks';
import { COMPOUNDS, type Compound } from '../../../../../shared/src/physics/compounds.ts';
import { openDialog } from '../../blocks/navigation/focus.ts';
import { connectedGamepads } from '../../../input/gamepad.ts';
import { keyName } from '../controls/key-names.ts';

/** How one driver picks their next tyres. */
export interface TyreButton {
  choose: (tyres: Compound) => void;
  /** A key's code. */
  key?: string;
  /** Whose left bumper does it too: one pad's, or any. */
  pad?: number | 'any';
  /** Which of those to name on the screen. */
  shown: 'key' | 'pad' | undefined;
}

const LEFT_BUMPER = 4;
const POLL_MS = 30;
/** Presses this close together go on from the last, whether or not the room has answered it. */
const QUICK_PRESS_MS = 1000;

/** Each press picks the compound after `current`. */
export function useTyreButton(
  button: TyreButton,
  current: Compound,
): { pickNext: () => void; keyTitle: string | undefined } {
  const { key, pad, shown } = button;
  const picked = useRef({ tyres: current, atMs: -Infinity });
  const pickNext = (): void => {
    const from = performance.now() - picked.current.atMs < QUICK_PRESS_MS ? picked.current.tyres : current;
    picked.current = { tyres: COMPOUNDS[(COMPOUNDS.indexOf(from) + 1) % COMPOUNDS.length], atMs: performance.now() };
    button.choose(picked.current.tyres);
  };
  const latest = useRef(pickNext);
  latest.current = pickNext;

  useEffect(() => {
    const onKeyDown = ({ code, repeat, ctrlKey, metaKey, altKey }: KeyboardEvent): void => {
      if (code === key && !(repeat || ctrlKey || metaKey || altKey || openDialog())) latest.current();
    };
    let wasDown = true;
    const timer = setInterval(() => {
      const isDown = connectedGamepads().some(
        ({ index, buttons }) => (pad === 'any' || pad === index) && buttons.at(LEFT_BUMPER)?.pressed,
      );
      if (isDown && !wasDown && !openDialog()) latest.current();
      wasDown = isDown;
    }, POLL_MS);
    window.addEventListener('keydown', onKeyDown);
    return () => {
      clearInterval(timer);
      window.removeEventListener('keydown', onKeyDown);
    };
  }, [key, pad]);
  return { pickNext, keyTitle: shown === 'pad' ? 'LB' : shown && key && keyName(key) };
}
