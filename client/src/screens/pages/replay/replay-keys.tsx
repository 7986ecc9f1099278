import type { JSX } from 'preact';
import { TICK_S } from '../../../../../shared/src/physics/car.ts';
import { openDialog } from '../../blocks/navigation/focus.ts';
import type { Cockpit } from '../../features/race/cockpit.ts';
import type { Projector } from './projector.ts';

export const SKIP_S = 5;

const STEP_S = 2 * TICK_S;

const KEYS: [title: string, ...keys: string[]][] = [
  ['Play, pause', 'Space'],
  [`Back, forward ${SKIP_S} s`, '←', '→'],
  ['Back, forward a frame', ',', '.'],
  ['Start, end', 'Home', 'End'],
  ['Slower, faster', '−', '+'],
  ['Car ahead, behind', '↑', '↓'],
  ['Automatic camera', 'A'],
  ['Whole track', 'W'],
];

/** Listens until the returned function is called. Keys go by what is printed on them, and repeat while held. */
export function listenToReplayKeys(projector: Projector, cockpit: Cockpit): () => void {
  const actions: Partial<Record<string, () => void>> = {
    ' ': () => projector.toggle(),
    arrowleft: () => projector.skip(-SKIP_S),
    arrowright: () => projector.skip(SKIP_S),
    ',': () => projector.step(-STEP_S),
    '.': () => projector.step(STEP_S),
    home: () => projector.seek(0),
    end: () => projector.seek(projector.lengthS),
    '-': () => projector.changeSpeed(-1),
    '+': () => projector.changeSpeed(1),
    '=': () => projector.changeSpeed(1),
    arrowup: () => cockpit.watchNext(-1),
    arrowdown: () => cockpit.watchNext(1),
    a: () => cockpit.watch('auto'),
    w: () => cockpit.watch('circuit'),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const action = actions[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey || openDialog()) return;
    if (event.key === ' ' && (event.repeat || document.activeElement?.matches('button'))) return;
    event.preventDefault();
    action();
  }

  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}

export function KeyList(): JSX.Element {
  return (
    <dl class="replay-keys" aria-label="Keys">
      {KEYS.map(([title, ...keys]) => (
        <div key={title}>
          <dt>{title}</dt>
          <dd class="row">
            {keys.map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
