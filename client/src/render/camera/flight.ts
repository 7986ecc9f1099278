import { clamp } from '../../../../shared/src/geometry/scalar.ts';
import type { FlightKey } from '../../../../shared/src/world/paddock/flight.ts';
import type { CameraPose } from '../../frame/frame.ts';
import { NORTH_UP, type Viewport } from '../../frame/viewport.ts';

/** The camera, a share of the way along a smooth curve through the keys that starts and ends at rest. */
export function flightShot(keys: readonly FlightKey[], share: number, { width, height }: Viewport): CameraPose {
  const last = keys.length - 1;
  const timeS = clamp(share, 0, 1) * keys[last].timeS;
  const to = Math.max(
    1,
    keys.findIndex((key) => key.timeS >= timeS),
  );
  const spanS = keys[to].timeS - keys[to - 1].timeS;
  const t = (timeS - keys[to - 1].timeS) / spanS;

  // A Hermite curve, as the keys are unevenly spaced in time.
  const along = (valueOf: (key: FlightKey) => number): number => {
    const rateAt = (i: number): number =>
      i === 0 || i === last
        ? 0
        : (valueOf(keys[i + 1]) - valueOf(keys[i - 1])) / (keys[i + 1].timeS - keys[i - 1].timeS);
    const from = valueOf(keys[to - 1]);
    const swing = t * (1 - t) * spanS * ((1 - t) * rateAt(to - 1) - t * rateAt(to));
    return from + (valueOf(keys[to]) - from) * t * t * (3 - 2 * t) + swing;
  };
  const pixelsPerM = Math.min(width, height) / Math.exp(along((key) => Math.log(key.viewM)));
  return { x: along((key) => key.x), y: along((key) => key.y), upHeading: NORTH_UP, pixelsPerM, slot: undefined };
}
