import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import './stage-host.css';

export interface StageFailure {
  kind: 'noWebGl' | 'picture';
}

interface StageHostProps {
  /** Draws in `host` until `stop` aborts. */
  painter: { run(host: HTMLElement, stop: AbortSignal): Promise<void> };
  isUnseen?: boolean;
  onFailure: (failure: StageFailure) => void;
}

export function StageHost({ painter, isUnseen, onFailure }: StageHostProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const left = new AbortController();
    keepScreenAwake(left.signal);
    painter.run(host.current as HTMLElement, left.signal).catch((error: Error) => {
      if (left.signal.aborted) return;
      if (error.name !== 'NoWebGlError') console.error(error);
      onFailure({ kind: error.name === 'NoWebGlError' ? 'noWebGl' : 'picture' });
    });
    return () => left.abort();
  }, [painter]);
  return <div ref={host} class={isUnseen ? 'stage unseen' : 'stage'} aria-hidden="true" />;
}

/** A gamepad is no activity to the system, and nor is watching. Browsers offer the lock only on HTTPS and localhost. */
function keepScreenAwake(stop: AbortSignal): void {
  if (!('wakeLock' in navigator)) return;
  const request = async (): Promise<void> => {
    const lock = await navigator.wakeLock.request();
    if (stop.aborted) await lock.release();
    else stop.addEventListener('abort', () => void lock.release());
  };
  // It is refused in a hidden tab or on a low battery, and lost whenever the tab is hidden.
  const tryToLock = (): void => void request().catch(() => undefined);
  tryToLock();
  document.addEventListener('visibilitychange', tryToLock, { signal: stop });
}
