import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { dropClickFocus } from '../../blocks/navigation/focus.ts';
import { IconButton } from '../../blocks/ui/button.tsx';
import { listenToShortcuts, type Shortcuts } from './shortcuts.ts';
import './stage-screen.css';

interface StageScreenProps {
  /** For screen readers. */
  heading: string;
  /** Leaves the gamepad to the car. */
  isDriving?: boolean;
  /** The viewer has no car, and so no racing-line guide. */
  isWatching?: boolean;
  /** The screen's own keys, as they are at the time of a press. */
  shortcuts?: () => Shortcuts;
  /** Beside the menu button. */
  corner: ComponentChildren;
  isMenuOpen: Signal<boolean>;
  /** A `StageMenu`. */
  menu: JSX.Element;
  children: ComponentChildren;
}

/** What lies over the stage in a race, a time trial, a replay and free roam alike. */
export function StageScreen(props: StageScreenProps): JSX.Element {
  const { heading, isDriving, isWatching, shortcuts, corner, isMenuOpen, menu, children } = props;
  useLayoutEffect(() => listenToShortcuts(isMenuOpen, !isWatching, shortcuts), [isMenuOpen, isWatching, shortcuts]);
  // A room keeps the signal from one race to the next.
  useLayoutEffect(() => () => void (isMenuOpen.value = false), [isMenuOpen]);

  return (
    <main class="stage-screen" data-driving={isDriving || undefined} onClick={dropClickFocus}>
      <h1 class="visually-hidden">{heading}</h1>
      {children}
      <div class="stage-corner">
        {corner}
        <IconButton icon="menu" label="Menu" data-opens-menu onClick={() => (isMenuOpen.value = true)} />
      </div>
      {isMenuOpen.value && menu}
    </main>
  );
}
