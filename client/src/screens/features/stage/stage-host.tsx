import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { keepScreenAwake } from './keep-awake.ts';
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
