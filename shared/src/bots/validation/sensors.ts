import type { Car } from '../../physics/car.ts';
import { locate, roadMargin, type Place } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';

/** The last reading of a sensor on the car: where its ray ends, and whether it found the road's limit. */
export interface SensorRay {
  x: number;
  y: number;
  isOffRoad: boolean;
}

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

/** Ends the ray this far from the car along a unit vector. */
export function aimRay(ray: SensorRay, car: Readonly<Car>, rayX: number, rayY: number, lengthM: number): void {
  ray.x = car.x + rayX * lengthM;
  ray.y = car.y + rayY * lengthM;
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
