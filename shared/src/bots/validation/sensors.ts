import { lerp } from '../../geometry/scalar.ts';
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
  let marginM = roadMargin(track, car);
  if (marginM <= 0) return 0;
  // This is `locate` and `roadMargin` without their divisions, as it is most of the cost of validating a track.
  const { count, x: roadX, y: roadY, tangentX, tangentY } = track;
  const [leftEdgeM, rightEdgeM] = [track.left.edgeM, track.right.edgeM];
  const { x: carX, y: carY } = car;
  const perM = 1 / track.stepM;
  // Following the ray along the lap's samples keeps it on the car's own level at a bridge.
  let from = sampleAt(track, car.distanceM);
  for (let rangeM = 0; rangeM < reachM;) {
    // No edge is nearer than the margin, so a stride of that length skips none.
    const strideM = marginM > LEAST_STRIDE_M ? marginM : LEAST_STRIDE_M;
    const x = carX + cos * (rangeM + strideM);
    const y = carY + sin * (rangeM + strideM);
    let pastFrom = (x - roadX[from]) * tangentX[from] + (y - roadY[from]) * tangentY[from];
    let to = from;
    let pastTo = pastFrom;
    // A leap to about the right sample, and then single steps until the point lies between two samples' normals.
    for (let move = Math.floor(pastFrom * perM) | 0, tries = 0; tries < count; tries++) {
      from += move;
      from = from < 0 ? from + count : from >= count ? from - count : from;
      to = from + 1 === count ? 0 : from + 1;
      pastFrom = (x - roadX[from]) * tangentX[from] + (y - roadY[from]) * tangentY[from];
      pastTo = (x - roadX[to]) * tangentX[to] + (y - roadY[to]) * tangentY[to];
      if (pastFrom >= 0 && pastTo < 0) break;
      move = pastFrom < 0 ? -1 : 1;
    }
    const share = pastFrom >= 0 && pastTo < 0 ? pastFrom / (pastFrom - pastTo) : 0;
    const offsetM = lerp(
      (y - roadY[from]) * tangentX[from] - (x - roadX[from]) * tangentY[from],
      (y - roadY[to]) * tangentX[to] - (x - roadX[to]) * tangentY[to],
      share,
    );
    const nearest = from + (to - from) * ((share + 0.5) | 0);
    const nextMarginM = Math.min(leftEdgeM[nearest] - offsetM, rightEdgeM[nearest] + offsetM);
    if (!(nextMarginM > 0)) return Math.min(reachM, rangeM + (strideM * marginM) / (marginM - nextMarginM));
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
