import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { CarPicture } from '../../features/player/car-picture.tsx';
import { profile } from '../../features/player/profile.ts';

/** Lets the menu paint and answer before the game's code is fetched. */
const LIVE_AFTER_MS = 600;
const BEND = 'M330 1100L520 330a178 178 0 0 1 346 86L695 1100';
const SKID_MARKS = 'M420 520C470 330 560 215 698 234M452 528C498 352 570 248 684 266';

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
      <path d={SKID_MARKS} stroke="#0a0d14" stroke-width="7" stroke-linecap="round" opacity="0.45" />
      <CarPicture colour="#8a93a3" transform="translate(468 520) rotate(-74) scale(1.1)" />
      <CarPicture colour={profile.value.colour} transform="translate(684 222) rotate(24) scale(1.1)" />
    </svg>
  );
}
