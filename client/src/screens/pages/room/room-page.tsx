import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect, useRef, useState } from 'preact/hooks';
import { LoadingPage } from '../../blocks/ui/page.tsx';
import { botSkill } from '../../features/player/preferences.ts';
import { profile } from '../../features/player/profile.ts';
import { token } from '../../features/player/token.ts';
import { FailurePage } from '../../features/visit/failure.tsx';
import { useSession } from '../../features/visit/use-session.ts';
import { addressOf, requestAt } from './address.ts';
import { Room } from './room.tsx';

/** Each address that the player goes to starts a new visit; one that the visit itself moves to does not. */
export function RoomPage(): JSX.Element {
  const { url, route } = useLocation();
  const visit = useRef({ number: 0, url });
  const [retries, setRetries] = useState(0);
  if (visit.current.url !== url) visit.current = { number: visit.current.number + 1, url };

  function moveTo(address: string): void {
    if (address === visit.current.url) return;
    visit.current.url = address;
    route(address, true);
  }

  const key = `${visit.current.number}/${retries}`;
  return <Visit key={key} address={url} onMove={moveTo} onRetry={() => setRetries(retries + 1)} />;
}

interface VisitProps {
  address: string;
  onMove: (address: string) => void;
  onRetry: () => void;
}

function Visit({ address, onMove, onRetry }: VisitProps): JSX.Element {
  const { session, failure, giveUp } = useSession(() =>
    requestAt(address, { ...profile.peek(), token: token.peek() }, botSkill.peek()),
  );
  useEffect(() => session?.room.subscribe((view) => onMove(addressOf(view))), [session]);

  if (failure) return <FailurePage failure={failure} address={address} onRetry={onRetry} />;
  if (!session) return <LoadingPage label={address.startsWith('/new') ? 'Finding you a circuit…' : 'Joining…'} />;
  return <Room session={session} onFailure={giveUp} />;
}
