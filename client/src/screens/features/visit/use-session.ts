import { useEffect, useState } from 'preact/hooks';
import { connect } from '#connect';
import type { JoinError, JoinRequest } from '../../../net/join-request.ts';
import type { Session } from '../../../net/session.ts';
import { playerRestored } from '../player/identity.ts';
import { prefetchStage } from '../stage/frame-loop.ts';
import type { Failure } from './failure.tsx';

interface Visit {
  /** Undefined while joining. */
  session: Session | undefined;
  failure: Failure | undefined;
  giveUp: (reason: Failure) => void;
  /** After a failure, makes the request afresh. */
  retry: () => void;
}

/** Stays in a room for as long as the component is mounted. */
export function useSession(request: () => JoinRequest): Visit {
  const [session, setSession] = useState<Session>();
  const [failure, setFailure] = useState<Failure>();
  const [tries, setTries] = useState(0);

  useEffect(() => {
    prefetchStage();
    const joining = playerRestored().then(() => connect(request()));
    joining.then(setSession, (error: JoinError) => setFailure({ kind: error.kind, reason: error.message }));
    return () => void joining.then((joined) => joined.leave()).catch(() => undefined);
  }, [tries]);

  useEffect(() => {
    return session?.link.subscribe((link) => {
      if (link === 'kicked' || link === 'closed' || link === 'lost') setFailure({ kind: link });
    });
  }, [session]);

  function giveUp(reason: Failure): void {
    setFailure(reason);
    session?.leave();
  }

  function retry(): void {
    setSession(undefined);
    setFailure(undefined);
    setTries(tries + 1);
  }
  return { session, failure, giveUp, retry };
}
