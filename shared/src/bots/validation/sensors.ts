import type { Car } from '../../physics/car.ts';
import { locate, roadMargin, sampleAt, type Place } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';

/** The last reading of a sensor on the car: where its ray ends, and whether it found the road's limit. */
export interface SensorRay {
  x: number;
  y: number;
  isOffRoad: boolean;
}

const LEAST_STRIDE_M = 0.7;
/** Forward and to the left of the car's centre, in halves of its size: the corners, the ends, and two points on each flank. */
const PROBES = [
  [1, 0],
  [-1, 0],
  ...[1, 1 / 3, -1 / 3, -1].flatMap((forward) => [
    [forward, 1],
    [forward, -1],
  ]),
];

const place: Place = { distanceM: 0, offsetM: 0 };

/** How far the road reaches from the car's centre at an angle to its heading, up to `reachM`. */
export function rangeToEdge(track: Track, car: Readonly<Car>, angleRad: number, reachM: number): number {
  const cos = Math.cos(car.heading + angleRad);
  const sin = Math.sin(car.heading + angleRad);
  // Following the ray in track coordinates keeps it on the car's own level at a bridge.
  place.distanceM = car.distanceM;
  let marginM = roadMargin(track, car);
  if (marginM <= 0) return 0;
  for (let rangeM = 0; rangeM < reachM;) {
    // No edge is nearer than the margin, so a stride of that length skips none.
    const strideM = Math.max(LEAST_STRIDE_M, marginM);
    // Starting the search about where the stride ends saves it a walk along the samples.
    const sample = sampleAt(track, place.distanceM);
    place.distanceM += strideM * (cos * track.tangentX[sample] + sin * track.tangentY[sample]);
    locate(track, car.x + cos * (rangeM + strideM), car.y + sin * (rangeM + strideM), place);
    const nextMarginM = roadMargin(track, place);
    if (nextMarginM <= 0) return Math.min(reachM, rangeM + (strideM * marginM) / (marginM - nextMarginM));
    rangeM += strideM;
    marginM = nextMarginM;
  }
  return reachM;
}

export function aimRay(ray: SensorRay, car: Readonly<Car>, angleRad: number, lengthM: number): void {
  ray.x = car.x + Math.cos(car.heading + angleRad) * lengthM;
  ray.y = car.y + Math.sin(car.heading + angleRad) * lengthM;
}

/** Whether the whole car is on the road, probed at ten points round it. */
export function isWhollyOnRoad(track: Track, car: Readonly<Car>): boolean {
  const { lengthM, widthM } = car.model;
  if (roadMargin(track, car) > lengthM) return true;
  const cos = Math.cos(car.heading);
  const sin = Math.sin(car.heading);
  return PROBES.every(([forward, left]) => {
    const [forwardM, leftM] = [(forward * lengthM) / 2, (left * widthM) / 2];
    place.distanceM = car.distanceM;
    locate(track, car.x + cos * forwardM - sin * leftM, car.y + sin * forwardM + cos * leftM, place);
    return roadMargin(track, place) >= 0;
  });
}
