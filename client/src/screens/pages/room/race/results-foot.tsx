import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect, useRef } from 'preact/hooks';
import { isTrophy, LADDER } from '../../../../../../shared/src/career/ladder.ts';
import { LESSON_ID } from '../../../../../../shared/src/career/lesson.ts';
import { isCupOver, type CupView, type RoomView } from '../../../../net/room-view.ts';
import { careerAddress } from '../../../blocks/browser/addresses.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { exitOf } from '../address.ts';
import { SeatButton, waitingNote } from '../seat/seat.tsx';
import type { Send } from '../seat/send.ts';
import { ownPlaceIn } from './headlines.ts';

interface ResultsFootProps {
  view: RoomView;
  send: Send;
  /** Given until a cup's table has been seen, which comes before moving on. */
  onShowCup: (() => void) | undefined;
}

/** The way out of the results, and the way on. */
export function ResultsFoot({ view, send, onShowCup }: ResultsFootProps): JSX.Element {
  const { me, cup } = view;
  const { route } = useLocation();
  const onward = useRef<HTMLButtonElement>(null);
  useEffect(() => onward.current?.focus(), []);

  const isOver = cup !== undefined && isCupOver(cup);
  const next = isOver && cup.career ? nextInCareer(view, cup) : undefined;
  const toggleReady = (): void => send('ready', { ready: !me?.ready });
  let step: [label: string, act: () => void] = [view.ownSlot === undefined ? 'Ready' : 'Next race', toggleReady];
  if (isOver) step = [cup.career ? 'Try again' : 'Continue', toggleReady];
  if (next) step = [next.label, () => route(next.address, true)];
  if (onShowCup) step = [isOver ? 'Podium' : 'Cup table', onShowCup];
  const isToggle = step[1] === toggleReady;

  return (
    <div class="results-foot">
      <LinkButton variant="quiet" icon="back" href={exitOf(view)}>
        Leave
      </LinkButton>
      <p class="muted">{whatNext(view)}</p>
      {me ? (
        <Button
          ref={onward}
          variant="primary"
          icon={me.ready ? 'check' : 'flag'}
          aria-pressed={isToggle ? me.ready : undefined}
          onClick={step[1]}
        >
          {step[0]}
        </Button>
      ) : (
        !cup?.career && <SeatButton view={view} send={send} />
      )}
    </div>
  );
}

/** Undefined without a trophy, when the same cup is the one to race. */
function nextInCareer(view: RoomView, cup: CupView): { label: string; address: string } | undefined {
  if (cup.career !== LESSON_ID && !isTrophy(ownPlaceIn(view, cup))) return undefined;
  const next = LADDER.at(LADDER.findIndex(({ id }) => id === cup.career) + 1);
  return next ? { label: next.title, address: careerAddress(next.id) } : { label: 'Your trophies', address: '/career' };
}

function whatNext(view: RoomView): string {
  const countdown = view.secondsLeft === undefined ? '' : `Back to the lobby in ${view.secondsLeft} s`;
  return `${waitingNote(view) ?? ''} ${countdown}`.trim();
}
