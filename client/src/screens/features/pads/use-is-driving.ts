import { useEffect, useState } from 'preact/hooks';

const POLL_MS = 150;

const isDriving = (): boolean => document.querySelector('[data-driving]') !== null;

/** Whether the page below has a car in the player's hands. */
export function useIsDriving(): boolean {
  const [state, setState] = useState(isDriving);
  useEffect(() => {
    const timer = setInterval(() => setState(isDriving()), POLL_MS);
    return () => clearInterval(timer);
  }, []);
  return state;
}
