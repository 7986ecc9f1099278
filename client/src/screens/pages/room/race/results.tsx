import type { ComponentChildren, JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { RoomView } from '../../../../net/room-view.ts';
import { trialAddress } from '../../../blocks/browser/addresses.ts';
import { addressAt } from '../../../blocks/browser/hrefs.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { ordinal, plural } from '../../../blocks/ui/format.ts';
import { LevelBadge } from '../../../features/player/level-badge.tsx';
import { RivalMark } from '../../../features/race/rival-mark.tsx';
import { SaveNote } from '../../../features/records/save-note.tsx';
import { LocalSeats } from '../seat/local-seats.ts';
import { SeatButton } from '../seat/seat.tsx';
import type { Send } from '../seat/send.ts';
import { waitingNote } from '../seat/waiting-note.ts';
import { LapChart } from './lap-chart.tsx';
import { ResultsTable } from './results-table.tsx';
import './results.css';
import { rivalryLine } from './rivalry.ts';

interface ResultsProps {
  view: RoomView;
  trackName: string;
  /** The levels that this race gained the player. */
  levelRise: number;
  send: Send;
}

export function Results({ view, trackName, levelRise, send }: ResultsProps): JSX.Element {
  const { me } = view;
  // On a split screen there is no one "you".
  const isSplit = useContext(LocalSeats).length > 1;
  const rivalry = rivalryLine(view);
  const again = useRef<HTMLButtonElement>(null);
  const [isCharted, setCharted] = useState(false);
  useEffect(() => again.current?.focus(), []);
  return (
    <div class="results-cover" data-menu>
      <section class="results" aria-label="Results">
        <div class="results-head">
          <h2>{headline(isSplit ? { ...view, ownSlot: undefined } : view)}</h2>
          <p class="label">
            Race {view.raceNumber} · <bdi>{trackName}</bdi> · {plural(view.laps, 'lap')}
          </p>
          {me && !isSplit && (rivalry || me.level > 0) && (
            <div class="results-personal">
              <p>
                {rivalry && <RivalMark />} {rivalry}
              </p>
              <LevelBadge level={me.level} rise={levelRise} />
            </div>
          )}
        </div>
        <div class="results-scroll" role="region" aria-label="Classification" tabIndex={0}>
          {isCharted ? <LapChart view={view} /> : <ResultsTable view={view} />}
        </div>
        <Afterwards view={view} send={send}>
          <Button size="small" icon="chart" aria-pressed={isCharted} onClick={() => setCharted(!isCharted)}>
            Lap chart
          </Button>
        </Afterwards>
        <div class="results-foot">
          <LinkButton variant="quiet" icon="back" href="/">
            Leave
          </LinkButton>
          <p class="muted">{whatNext(view)}</p>
          {me ? (
            <Button
              ref={again}
              variant="primary"
              icon={me.ready ? 'check' : 'flag'}
              aria-pressed={me.ready}
              onClick={() => send('ready', { ready: !me.ready })}
            >
              {view.ownSlot === undefined ? 'Ready' : 'Next race'}
            </Button>
          ) : (
            <SeatButton view={view} send={send} />
          )}
        </div>
      </section>
    </div>
  );
}

function Afterwards({
  view,
  send,
  children,
}: {
  view: RoomView;
  send: Send;
  children: ComponentChildren;
}): JSX.Element {
  const { me, ownSlot, players, replayId, trackId } = view;
  // Leaving this page gives up the seat, which matters if there are others to race again.
  const target = me && players.length > 1 ? '_blank' : undefined;
  const { route } = useLocation();

  /** A room closes behind the last to leave, so Back must not lead to it. */
  function leaveForGood(event: MouseEvent): void {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    if (!link || players.length > 1 || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    route(addressAt(link), true);
  }

  // Until there is a replay, it is only the laps that are saved, and not the result.
  const save = !me || (me.save === 'saved' && !replayId) ? 'saving' : me.save;
  return (
    <div class="results-more row" onClick={leaveForGood}>
      {children}
      {me?.isHost && (
        <Button size="small" icon="sliders" onClick={() => send('lobby')}>
          Change settings
        </Button>
      )}
      <LinkButton size="small" icon="stopwatch" href={trialAddress(trackId, view.settings.car)} target={target}>
        Time trial
      </LinkButton>
      {replayId && (
        <LinkButton size="small" icon="play" href={`/replay/${replayId}`} target={target}>
          Replay
        </LinkButton>
      )}
      {ownSlot !== undefined && <SaveNote status={save} />}
    </div>
  );
}

function headline({ entrants, ownSlot }: RoomView): string {
  const own = entrants.find((entrant) => entrant.slot === ownSlot);
  if (own?.finishS !== undefined) return own.position === 1 ? 'You win!' : `You finished ${ordinal(own.position)}`;
  const winner = entrants.find((entrant) => entrant.position === 1 && entrant.finishS !== undefined);
  if (!winner) return 'Nobody finished';
  return own ? `You did not finish · ${winner.name} wins` : `${winner.name} wins`;
}

function whatNext(view: RoomView): string {
  const countdown = view.secondsLeft === undefined ? '' : `Back to the lobby in ${view.secondsLeft} s`;
  return `${waitingNote(view) ?? ''} ${countdown}`.trim();
}
