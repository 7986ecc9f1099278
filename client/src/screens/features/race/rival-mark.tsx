import type { JSX } from 'preact';
import { Icon } from '../../blocks/ui/icon.tsx';
import './rival-mark.css';

export function RivalMark(): JSX.Element {
  return (
    <span class="rival-mark" role="img" aria-label="Your rival" title="Your rival">
      <Icon name="swords" />
    </span>
  );
}
