import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect, useRef, useState } from 'preact/hooks';
import { connect, type JoinError } from '../../net/connect.ts';
import type { Session } from '../../net/session.ts';
import { profile } from '../player/profile.ts';
import { fetchStage } from '../race/frame-loop.ts';
import { LoadingPage } from '../ui/page.tsx';
import { addressOf, requestAt } from './address.ts';
import { FailurePage, type Failure } from './failure.tsx';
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
  const [session, setSession] = useState<Session>();
  const [failure, setFailure] = useState<Failure>();

  useEffect(() => {
    // Fetched now, the renderer arrives with the room. The room reports it if it does not.
    fetchStage().catch(() => undefined);
    const joining = connect(requestAt(address, profile.peek()));
    joining.then(setSession, (error: JoinError) => setFailure({ kind: error.kind, reason: error.message }));
    return () => void joining.then((joined) => joined.leave()).catch(() => undefined);
  }, []);

  useEffect(() => session?.room.subscribe((view) => onMove(addressOf(view))), [session]);

  useEffect(() => {
    return session?.link.subscribe((link) => {
      if (link === 'kicked' || link === 'closed' || link === 'lost') setFailure({ kind: link });
    });
  }, [session]);

  function giveUp(reason: Failure): void {
    setFailure(reason);
    session?.leave();
  }

  if (failure) return <FailurePage failure={failure} address={address} onRetry={onRetry} />;
  if (!session) return <LoadingPage label={address.startsWith('/new') ? 'Finding you a circuit…' : 'Joining…'} />;
  return <Room session={session} onFailure={giveUp} />;
}
