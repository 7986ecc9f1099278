import { useLocation } from 'preact-iso';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Goes to an address once something slow is done, unless the player has left the page meanwhile. */
export function useLateRoute(): (address: string) => void {
  const { route } = useLocation();
  const hasLeft = useRef(false);
  useLayoutEffect(() => () => void (hasLeft.current = true), []);
  return (address) => {
    if (!hasLeft.current) route(address);
  };
}
