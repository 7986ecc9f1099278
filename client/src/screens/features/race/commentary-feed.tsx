import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { RaceView } from '../../../net/room-view.ts';
import type { Readouts } from '../hud/readouts.ts';
import { Commentary } from './commentary.ts';

const SHOWN_S = 4;
const MOST_SHOWN = 2;

/** What a commentator would say, for those who watch. */
export function CommentaryFeed({ view, readouts }: { view: RaceView; readouts: Readouts }): JSX.Element {
  const [commentary] = useState(() => new Commentary());
  const shown = useRef<{ text: string; atS: number }[]>([]);
  const timeS = useComputed(() => Math.floor(2 * readouts.raceTimeS.value) / 2).value;
  const calls = commentary.follow(view.entrants, timeS, readouts.slot.peek()).map((text) => ({ text, atS: timeS }));
  shown.current = [...shown.current, ...calls]
    .filter(({ atS }) => atS <= timeS && timeS < atS + SHOWN_S)
    .slice(-MOST_SHOWN);
  return (
    <div class="calls" role="log" aria-label="Commentary">
      {shown.current.map(({ text }) => (
        <p key={text} class="hud-note">
          {text}
        </p>
      ))}
    </div>
  );
}
