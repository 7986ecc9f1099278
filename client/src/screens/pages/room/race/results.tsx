import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { careerCup, isTrophy } from '../../../../../../shared/src/career/ladder.ts';
import { LESSON_ID } from '../../../../../../shared/src/career/lesson.ts';
import { modeInfo } from '../../../../../../shared/src/protocol/modes.ts';
import { isCupOver, type CupView, type RoomView } from '../../../../net/room-view.ts';
import type { HeardLine } from '../../../../net/session.ts';
import { Button } from '../../../blocks/ui/button.tsx';
import { plural } from '../../../blocks/ui/format.ts';
import { LevelBadge } from '../../../features/player/level-badge.tsx';
import { RivalMark } from '../../../features/race/rival-mark.tsx';
import { canChat } from '../chat/can-chat.ts';
import { Chat } from '../chat/chat.tsx';
import { unlessMuted } from '../chat/mutes.ts';
import { CareerPrize } from '../cup/career-prize.tsx';
import { CupTable } from '../cup/cup-table.tsx';
import { Podium } from '../cup/podium.tsx';
import { LocalSeats } from '../seat/local-seats.ts';
import type { Send } from '../seat/send.ts';
import { Ballot } from '../vote/ballot.tsx';
import { AfterRaceActions } from './after-race-actions.tsx';
import { cupHeadline, ownPlaceIn, raceHeadline } from './headlines.ts';
import { LapChart } from './lap-chart.tsx';
import { PracticeOffer } from './practice-offer.tsx';
import { ResultsFoot } from './results-foot.tsx';
import { ResultsTable } from './results-table.tsx';
import { rivalryLine } from './rivalry.ts';
import './results.css';

interface ResultsProps {
  view: RoomView;
  trackName: string;
  /** The levels that this race gained the player. */
  levelRise: number;
  chat: ReadonlySignal<readonly HeardLine[]>;
  send: Send;
}

type Sheet = 'race' | 'chart' | 'cup' | 'chat';

/** A cup's table follows the race's own results by itself, for those who only watch. */
const CUP_AFTER_MS = 7000;

export function Results({ view, trackName, levelRise, chat, send }: ResultsProps): JSX.Element {
  const { me, ballot } = view;
  const playersHere = useContext(LocalSeats).length;
  // On a split screen there is no one "you".
  const isSplit = playersHere > 1;
  const cup = view.cup?.career === LESSON_ID ? undefined : view.cup;
  const [sheet, setSheet] = useState<Sheet>();
  const [hasSeenCup, setSeenCup] = useState(false);
  const shown = sheet ?? (cup && hasSeenCup ? 'cup' : 'race');
  const hasChat = canChat(view, playersHere);
  const hasVote = !view.isShowcase && (ballot.length > 0 || (view.players.length > 0 && !view.cup));
  const rivalry = rivalryLine(view);
  const unread = useUnread(chat, shown === 'chat');

  useEffect(() => {
    const timer = setTimeout(() => setSeenCup(true), CUP_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  function show(wanted: Sheet): void {
    setSheet(shown === wanted ? 'race' : wanted);
    if (wanted === 'cup') setSeenCup(true);
  }

  const mode = modeInfo(view.settings.mode);
  return (
    <div class="results-cover" data-menu>
      <section class="results" aria-label="Results" data-sheet={shown} data-aside={hasVote || hasChat || undefined}>
        <div class="results-head">
          <h2>{cup && shown === 'cup' ? cupHeadline(view, cup, isSplit) : raceHeadline(view, isSplit)}</h2>
          <p class="label">
            Race {cup ? `${cup.racesRun} of ${cup.races}` : view.raceNumber} · <bdi>{trackName}</bdi> ·{' '}
            {mode.isKnockout ? mode.label : plural(view.laps, 'lap')}
          </p>
          {me && !isSplit && shown !== 'cup' && (rivalry || me.level > 0) && (
            <div class="results-personal">
              <p>
                {rivalry && <RivalMark />} {rivalry}
              </p>
              <LevelBadge level={me.level} rise={levelRise} />
            </div>
          )}
        </div>
        <div class="results-body">
          <div class="results-scroll" role="region" aria-label="Classification" tabIndex={0}>
            {shown === 'chart' ? (
              <LapChart view={view} />
            ) : cup && shown === 'cup' ? (
              <CupSheet view={view} cup={cup} />
            ) : (
              <>
                {!isSplit && view.cup?.career !== LESSON_ID && <PracticeOffer view={view} send={send} />}
                <ResultsTable view={view} />
              </>
            )}
          </div>
          {hasVote && (
            <div class="results-vote" role="group" aria-label="Vote for the next track">
              <h3 class="label">{view.players.length + view.spectators > 1 ? 'Vote for' : 'Choose'} the next track</h3>
              <Ballot
                view={view}
                chosenId={ballot.find(({ voters }) => voters.includes(view.sessionId))?.trackId}
                onChoose={(trackId) => send('vote', { trackId })}
              />
            </div>
          )}
          {hasChat && <Chat view={view} lines={chat} send={send} />}
        </div>
        <AfterRaceActions view={view} send={send}>
          {cup && (
            <Button size="small" icon="trophy" aria-pressed={shown === 'cup'} onClick={() => show('cup')}>
              Cup
            </Button>
          )}
          {!mode.isKnockout && (
            <Button size="small" icon="chart" aria-pressed={shown === 'chart'} onClick={() => show('chart')}>
              Lap chart
            </Button>
          )}
          {hasChat && (
            <Button
              size="small"
              icon="chat"
              data-opens-chat
              aria-pressed={shown === 'chat'}
              onClick={() => show('chat')}
            >
              Chat {unread > 0 && `(${unread})`}
            </Button>
          )}
        </AfterRaceActions>
        <ResultsFoot view={view} send={send} onShowCup={cup && !hasSeenCup ? () => show('cup') : undefined} />
      </section>
    </div>
  );
}

function CupSheet({ view, cup }: { view: RoomView; cup: CupView }): JSX.Element {
  const isOver = isCupOver(cup);
  const career = careerCup(cup.career);
  return (
    <>
      {isOver && <Podium cup={cup} />}
      {isOver && career && isTrophy(ownPlaceIn(view, cup)) && <CareerPrize cup={career} />}
      <CupTable view={view} cup={cup} />
    </>
  );
}

/** How many lines have come since the results opened, or since the chat was last in view. */
function useUnread(chat: ResultsProps['chat'], isInView: boolean): number {
  const readMs = useRef(performance.now());
  const lines = unlessMuted(chat.value);
  if (isInView) readMs.current = performance.now();
  return lines.filter(({ heardMs }) => heardMs > readMs.current).length;
}
