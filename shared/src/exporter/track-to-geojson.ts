import { projectionAbout } from '../geometry/projection.ts';
import { shortestWay } from '../geometry/scalar.ts';
import { spacedPoints } from '../track/files/write-track.ts';
import type { Track } from '../track/track.ts';

/** About a centimetre. */
const DIGITS = 7;

/**
 * The centre line as one closed LineString, from the start line in the direction of the race. A track that came from no
 * map lies at sea, where the equator meets the prime meridian.
 */
export function trackToGeoJson({ data, lengthM }: Track): string {
  const projection = projectionAbout(...(data.location ?? [0, 0]));
  const points = spacedPoints(data);
  const closed = [...points, points[0]];
  const coordinates = closed.map(([x, y]) => {
    const degrees = projection.toDegrees({ x, y });
    return [shortestWay(degrees.x, 360), degrees.y].map((value) => Number(value.toFixed(DIGITS)));
  });
  const properties = { name: data.name, length: Math.round(lengthM), widths: closed.map(([, , ...sides]) => sides) };
  const feature = { type: 'Feature', properties, geometry: { type: 'LineString', coordinates } };
  return `${JSON.stringify({ type: 'FeatureCollection', features: [feature] })}\n`;
}
