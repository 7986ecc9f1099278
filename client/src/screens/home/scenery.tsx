import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Lets the menu paint and answer before the game's code is fetched. */
const LIVE_AFTER_MS = 600;
const BEND = 'M330 1100L520 330a178 178 0 0 1 346 86L695 1100';

/** The showcase race. It is only decoration, so if it cannot start, the picture beneath stays. */
export function LiveRace(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const left = new AbortController();
    const timer = setTimeout(() => {
      import('./showcase.ts')
        .then(({ playShowcase }) => host.current && playShowcase(host.current, left.signal))
        .catch((error: unknown) => console.warn('The showcase race is not shown.', error));
    }, LIVE_AFTER_MS);
    return () => {
      clearTimeout(timer);
      left.abort();
    };
  }, []);
  return <div ref={host} class="home-live" />;
}

export function BendPicture(): JSX.Element {
  return (
    <svg viewBox="0 0 1100 900" preserveAspectRatio="xMidYMid slice" fill="none">
      <path d={BEND} stroke="#0f1420" stroke-width="330" />
      <path d={BEND} stroke="#c9ccd4" stroke-width="222" />
      <path d={BEND} stroke="var(--accent)" stroke-width="223" stroke-dasharray="34" />
      <path d={BEND} stroke="#1b2230" stroke-width="190" />
      <path d={BEND} stroke="#8a93a3" stroke-width="180" />
      <path d={BEND} stroke="#1b2230" stroke-width="174" />
      <g stroke="#0a0d14" stroke-width="7" stroke-linecap="round" opacity="0.45">
        <path d="M398 620C450 400 560 246 700 262s190 150 130 400" />
        <path d="M424 628C474 416 570 274 698 288s164 136 108 368" />
      </g>
    </svg>
  );
}
