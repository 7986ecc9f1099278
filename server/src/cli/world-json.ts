import type { Track } from '../../../shared/src/track/track.ts';
import { flightRoute } from '../../../shared/src/world/paddock/flight.ts';
import type { World } from '../../../shared/src/world/world.ts';

const DECIMALS = 4;

/** In the coordinates of the track's file. A bare point is written as [x, y]. */
export function worldJson(track: Track, { props, city, paddock }: World): string {
  const [originX, originY] = track.data.origin ?? [0, 0];
  const round = (value: number): number => Number(value.toFixed(DECIMALS));
  const document = {
    props,
    city: city && {
      ...city,
      streets: city.streets.map(({ from, to }) => [from, to]),
      mainStreets: city.streets.flatMap(({ isMain }, street) => (isMain ? [street] : [])),
    },
    paddock: { ...paddock, flight: flightRoute(track, paddock) },
  };
  const text = JSON.stringify(document, (key, value: unknown) => {
    if (typeof value === 'number') return round(value + (key === 'x' ? originX : key === 'y' ? originY : 0));
    if (typeof value !== 'object' || value === null || !('x' in value && 'y' in value) || Object.keys(value).length > 2)
      return value;
    return [Number(value.x) + originX, Number(value.y) + originY];
  });
  return `${text}\n`;
}
