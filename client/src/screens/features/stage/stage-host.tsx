import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Failure } from '../visit/failure.tsx';
import './stage-host.css';

interface StageHostProps {
  /** Draws in `host` until `stop` aborts. */
  painter: { run(host: HTMLElement, stop: AbortSignal): Promise<void> };
  isUnseen?: boolean;
  onFailure: (failure: Failure) => void;
}

export function StageHost({ painter, isUnseen, onFailure }: StageHostProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const left = new AbortController();
    painter.run(host.current as HTMLElement, left.signal).catch((error: Error) => {
      if (error.name !== 'NoWebGlError') console.error(error);
      onFailure({ kind: error.name === 'NoWebGlError' ? 'noWebGl' : 'picture' });
    });
    return () => left.abort();
  }, [painter]);
  return <div ref={host} class={isUnseen ? 'stage unseen' : 'stage'} aria-hidden="true" />;
}
