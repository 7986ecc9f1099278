import { useEffect, useRef } from 'preact/hooks';
import type { Profile } from '../../../../../../shared/src/protocol/players.ts';

/** A name is sent once the typing pauses. */
const PROFILE_AFTER_MS = 250;

export function useProfileSync(current: Profile, send: (profile: Profile) => void): void {
  const sent = useRef(current);
  useEffect(() => {
    if (current === sent.current) return undefined;
    const timer = setTimeout(() => send((sent.current = current)), PROFILE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [current]);
}
