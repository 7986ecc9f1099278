import { useEffect, useState } from 'preact/hooks';
import { connect, type JoinError, type JoinRequest } from '../../../net/connect.ts';
import type { Session } from '../../../net/session.ts';
import { fetchStage } from '../stage/frame-loop.ts';
import type { Failure } from './failure.tsx';

export interface Visit {
  /** Undefined while joining. */
  session: Session | undefined;
  failure: Failure | undefined;
  giveUp: (reason: Failure) => void;
}

/** Stays in a room for as long as the component is mounted. */
export function useSession(request: () => JoinRequest): Visit {
  const [session, setSession] = useState<Session>();
  const [failure, setFailure] = useState<Failure>();

  useEffect(() => {
    // Fetched now, the renderer arrives with the room. The room reports it if it does not.
    fetchStage().catch(() => undefined);
    const joining = connect(request());
    joining.then(setSession, (error: JoinError) => setFailure({ kind: error.kind, reason: error.message }));
    return () => void joining.then((joined) => joined.leave()).catch(() => undefined);
  }, []);

  useEffect(() => {
    return session?.link.subscribe((link) => {
      if (link === 'kicked' || link === 'closed' || link === 'lost') setFailure({ kind: link });
    });
  }, [session]);

  function giveUp(reason: Failure): void {
    setFailure(reason);
    session?.leave();
  }

  return { session, failure, giveUp };
}
