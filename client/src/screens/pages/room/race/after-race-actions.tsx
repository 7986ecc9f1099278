import type { ComponentChildren, JSX } from 'preact';
import { useLocation } from 'preact-iso';
import type { RoomView } from '../../../../net/room-view.ts';
import { trialAddress } from '../../../blocks/browser/addresses.ts';
import { addressAt } from '../../../blocks/browser/hrefs.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { SaveNote } from '../../../features/records/save-note.tsx';
import type { Send } from '../seat/send.ts';

/** What else there is to do with the race that has just ended. */
export function AfterRaceActions({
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

  /** A room closes when the last player leaves, so Back must not lead to it. */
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
      {me?.isHost && !view.cup?.career && (
        <Button size="small" icon="sliders" onClick={() => send('lobby')}>
          {view.cup ? 'Lobby' : 'Change settings'}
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
