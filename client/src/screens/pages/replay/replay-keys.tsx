import type { JSX } from 'preact';
import { TICK_S } from '../../../../../shared/src/physics/car.ts';
import { openDialog } from '../../blocks/navigation/focus.ts';
import type { RaceViewer } from '../../features/race/race-viewer.ts';
import type { ReplayPlayer } from './replay-player.ts';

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
export function listenToReplayKeys(player: ReplayPlayer, viewer: RaceViewer): () => void {
  const actions: Partial<Record<string, () => void>> = {
    ' ': () => player.toggle(),
    arrowleft: () => player.skip(-SKIP_S),
    arrowright: () => player.skip(SKIP_S),
    ',': () => player.step(-STEP_S),
    '.': () => player.step(STEP_S),
    home: () => player.seek(0),
    end: () => player.seek(player.lengthS),
    '-': () => player.changeSpeed(-1),
    '+': () => player.changeSpeed(1),
    '=': () => player.changeSpeed(1),
    arrowup: () => viewer.watchNext(-1),
    arrowdown: () => viewer.watchNext(1),
    a: () => viewer.watch('auto'),
    w: () => viewer.watch('track'),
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
