import type { JSX } from 'preact';
import './level-badge.css';

const ABOUT = 'A level, from 1 to 100, follows a driver’s best pace in a car. It never falls.';

/** Nothing at level 0, which is no pace yet. With a `rise`, it celebrates. */
export function LevelBadge({ level = 0, rise = 0 }: { level?: number; rise?: number }): JSX.Element | null {
  if (level === 0) return null;
  return (
    <p class={rise > 0 ? 'level-badge risen' : 'level-badge'} role="status" title={ABOUT}>
      <b class="display">Level {level}</b>
      {rise > 0 && <span>{rise < level ? `▲ Up ${rise}!` : 'First in this car!'}</span>}
      <i aria-hidden="true" style={{ '--to': `${level}%`, '--from': `${level - rise}%` }} />
    </p>
  );
}
