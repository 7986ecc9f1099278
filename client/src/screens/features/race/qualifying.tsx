import type { JSX } from 'preact';
import type { EntrantView, RaceView } from '../../../net/room-view.ts';
import { formatTime, ordinal } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';

/** What the flying lap is for, and afterwards what it earned. */
export function QualifyingNote({ view, own }: { view: RaceView; own: EntrantView | undefined }): JSX.Element | null {
  const text = view.isQualifying ? duringLap(view, own) : view.phase === 'countdown' && own && onGrid(view, own);
  if (!text) return null;
  return (
    <p class="hud-note" role="status">
      <Icon name="stopwatch" /> {text}
    </p>
  );
}

function duringLap({ phase, secondsLeft, entrants }: RaceView, own: EntrantView | undefined): string | undefined {
  if (phase === 'countdown' || own?.lapFault === 'run-up') return 'Qualifying: one flying lap sets the grid';
  if (entrants.every((entrant) => entrant.finishS !== undefined)) return 'The grid is set. The race is next';
  if (own?.finishS !== undefined) return 'The race starts once everyone has set a time';
  return secondsLeft === undefined ? undefined : `Qualifying ends in ${formatTime(secondsLeft, 0)}`;
}

function onGrid({ entrants }: RaceView, { slot, qualifyingS }: EntrantView): string | undefined {
  if (!entrants.some((entrant) => entrant.qualifyingS)) return undefined;
  const place = slot === 0 ? 'on pole' : ordinal(slot + 1);
  return `You start ${place} · ${qualifyingS ? formatTime(qualifyingS) : 'no time set'}`;
}
