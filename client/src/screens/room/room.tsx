import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Session } from '../../net/session.ts';
import { Lobby } from '../lobby/lobby.tsx';
import { profile } from '../player/profile.ts';
import { Cockpit } from '../race/cockpit.ts';
import { RaceScreen } from '../race/race-screen.tsx';
import { Notice } from '../ui/status.tsx';
import type { Failure } from './failure.tsx';
import './room.css';
import { useSend, type Send } from './send.ts';

/** A name is sent once the typing pauses. */
const PROFILE_AFTER_MS = 250;

export function Room({ session, onFailure }: { session: Session; onFailure: (failure: Failure) => void }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const cockpit = useMemo(() => new Cockpit(session), [session]);
  const [send, refusal] = useSend(session);
  const inLobby = useComputed(() => session.room.value.phase === 'lobby' && !session.room.value.isShowcase).value;
  useProfileSync(send);

  // The stage is there from the lobby on, so that the circuit is painted by the time the race starts.
  useEffect(() => {
    const left = new AbortController();
    cockpit.run(host.current as HTMLElement, left.signal).catch((error: Error) => {
      if (error.name !== 'NoWebGlError') console.error(error);
      onFailure({ kind: error.name === 'NoWebGlError' ? 'noWebGl' : 'picture' });
    });
    return () => left.abort();
  }, [cockpit]);

  return (
    <>
      <div ref={host} class={inLobby ? 'stage unseen' : 'stage'} aria-hidden="true" />
      {inLobby ? (
        <Lobby view={session.room.value} scene={session.scene.value} send={send} />
      ) : (
        <RaceScreen session={session} cockpit={cockpit} send={send} />
      )}
      <aside class="toasts" aria-label="Notices">
        <LinkNotice session={session} />
        {refusal && <Notice tone="bad">{refusal.message}</Notice>}
      </aside>
    </>
  );
}

function LinkNotice({ session }: { session: Session }): JSX.Element | null {
  if (session.link.value === 'stalled') return <Notice tone="bad">Waiting for the server…</Notice>;
  if (session.link.value !== 'reconnecting') return null;
  const hasCar = session.room.value.ownSlot !== undefined;
  return <Notice tone="bad">Reconnecting… {hasCar && 'A bot is driving your car until you are back.'}</Notice>;
}

function useProfileSync(send: Send): void {
  const current = profile.value;
  const sent = useRef(current);
  useEffect(() => {
    if (current === sent.current) return undefined;
    const timer = setTimeout(() => send('profile', (sent.current = current)), PROFILE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [current]);
}
