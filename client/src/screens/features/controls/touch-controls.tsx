import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { COMMAND_TITLES, COMMANDS, type Command } from '../../../input/commands.ts';
import { device } from '../../../input/device.ts';
import { fingers } from '../../../input/player-input.ts';
import './touch-controls.css';

/** Strokes on a 24-unit square. */
const GLYPHS: Record<Command, string> = {
  throttle: 'M5 12l7-7 7 7M5 19l7-7 7 7',
  brake: 'M5 9h14M5 15h14',
  left: 'M15 4l-8 8 8 8',
  right: 'M9 4l8 8-8 8',
  handbrake: 'M4 20c9-5-3-10 6-16M13 20c9-5-3-10 6-16',
  reset: 'M9 4L4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3',
  item: 'M12 3l9 9-9 9-9-9z',
};
const CAPTIONS: Partial<Record<Command, string>> = { throttle: 'Go', brake: 'Brake', handbrake: 'Slide', item: 'Item' };

interface TouchControlsProps {
  resetTitle?: string;
  /** In a race with items, whether the car carries one. */
  hasItem?: boolean;
}

/** On-screen buttons for the page's `PlayerInput`, along the bottom of the screen. They show only to a player on touch. */
export function TouchControls({ resetTitle = COMMAND_TITLES.reset, hasItem }: TouchControlsProps): JSX.Element | null {
  return device.value === 'touch' ? (
    <Buttons titles={{ ...COMMAND_TITLES, reset: resetTitle }} hasItem={hasItem} />
  ) : null;
}

function Buttons({ titles, hasItem }: { titles: Record<Command, string>; hasItem?: boolean }): JSX.Element {
  const [active, setActive] = useState<Command[]>([]);

  useEffect(() => {
    const letGo = (): void => {
      fingers.releaseAll();
      setActive([]);
    };
    window.addEventListener('blur', letGo);
    return () => {
      window.removeEventListener('blur', letGo);
      fingers.releaseAll();
    };
  }, []);

  // A finger's events all go to the button that it first touched, so the one under it now has to be looked up.
  function track(event: PointerEvent): void {
    if (event.buttons === 0) return;
    const under = document.elementFromPoint(event.clientX, event.clientY)?.closest('[data-command]');
    const command = COMMANDS.find((each) => each === under?.getAttribute('data-command'));
    // A thumb that drifts off the buttons keeps its hold, and one that drifts on to the reset or the item leaves it be.
    if (!command || ((command === 'reset' || command === 'item') && event.type !== 'pointerdown')) return;
    fingers.press(event.pointerId, command);
    setActive(fingers.active);
  }

  function lift(event: PointerEvent): void {
    fingers.release(event.pointerId);
    setActive(fingers.active);
  }

  return (
    <div
      class="touch-controls"
      role="group"
      aria-label="Driving controls"
      onPointerDown={track}
      onPointerMove={track}
      onPointerUp={lift}
      onPointerCancel={lift}
      onPointerLeave={lift}
      onContextMenu={(event) => event.preventDefault()}
    >
      {COMMANDS.filter((command) => command !== 'item' || hasItem !== undefined).map((command) => (
        <div
          key={command}
          role="button"
          aria-label={CAPTIONS[command] ?? titles[command]}
          aria-pressed={active.includes(command)}
          data-command={command}
          data-ready={(command === 'item' && hasItem) || undefined}
          style={{ gridArea: command }}
        >
          <span>
            <svg viewBox="0 0 24 24" aria-hidden="true">
              <path d={GLYPHS[command]} />
            </svg>
            {CAPTIONS[command]}
          </span>
        </div>
      ))}
    </div>
  );
}
