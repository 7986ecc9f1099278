import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { DEFAULT_STYLE } from '../../../../../shared/src/styles/builtin-styles.ts';
import { recallCouch } from '../../../net/tab-memory.ts';
import { lazyPage } from '../../blocks/ui/lazy-page.tsx';
import { LoadingPage } from '../../blocks/ui/page.tsx';
import { botSkill, lastStyle } from '../../features/player/preferences.ts';
import { profile } from '../../features/player/profile.ts';
import { token } from '../../features/player/token.ts';
import { FailurePage } from '../../features/visit/failure.tsx';
import { useSession } from '../../features/visit/use-session.ts';
import { addressOf, asksForSplit, requestAt, startsAtOnce } from './address.ts';
import { Room } from './room.tsx';

const SplitRoom = lazyPage(async () => (await import('./split/split-room.tsx')).SplitRoom);

/** Each address that the player goes to starts a new visit; one that the visit itself moves to does not. */
export function RoomPage(): JSX.Element {
  const { url, route } = useLocation();
  const visit = useRef({ number: 0, url });
  if (visit.current.url !== url) visit.current = { number: visit.current.number + 1, url };

  function moveTo(address: string): void {
    if (address === visit.current.url) return;
    visit.current.url = address;
    route(address, true);
  }

  return <Visit key={visit.current.number} address={url} onMove={moveTo} />;
}

function Visit({ address, onMove }: { address: string; onMove: (address: string) => void }): JSX.Element {
  const { session, failure, giveUp, retry } = useSession(() =>
    requestAt(address, { ...profile.peek(), token: token.peek() }, botSkill.peek(), lastStyle.peek()),
  );
  // A passive effect would outlive the visit by a frame, in which the room just left could take the address back.
  useLayoutEffect(() => session?.room.subscribe((view) => onMove(addressOf(view))), [session]);
  useEffect(
    () =>
      session?.scene.subscribe((scene) => {
        if (scene) lastStyle.value = scene.track.data.style ?? DEFAULT_STYLE;
      }),
    [session],
  );
  const [isSplitChosen, setSplit] = useState<boolean | undefined>(asksForSplit(address) || undefined);
  const [isStarting] = useState(startsAtOnce(address));
  const hadGuests = useMemo(() => session && recallCouch(session.room.peek().id).length > 0, [session]);

  if (failure) return <FailurePage failure={failure} address={address} onRetry={retry} />;
  if (!session) return <LoadingPage label={/^\/(new|career)/.test(address) ? 'Finding you a track…' : 'Joining…'} />;
  if (isSplitChosen ?? hadGuests)
    return <SplitRoom session={session} onFailure={giveUp} onAlone={() => setSplit(false)} />;
  return <Room session={session} startsAtOnce={isStarting} onFailure={giveUp} onSplit={() => setSplit(true)} />;
}
