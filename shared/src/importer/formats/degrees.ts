import { parseNumber } from '../../track/files/csv-numbers.ts';
import { quoted, TrackFileError } from '../../track/files/track-file-error.ts';
import { roadPoint, type RoadPoint } from '../source.ts';

const LONGEST_ANGLE = 40;
/** Such as 50.4372°N, N 50° 26.232' and 50°26'13.9"N. */
const WRITTEN_ANGLE =
  /^([NSEW+-]?) ?(\d+(?:\.\d+)?) ?[°º]?(?: ?(?<=[°º ])(\d+(?:\.\d+)?) ?['′’]?(?: ?(?<=['′’ ])(\d+(?:\.\d+)?) ?(?:["″”]|''|′′)?)?)? ?([NSEW]?)$/i;

/** An angle as a number or as people write it, with either decimal mark. None has thousands. */
export function parseDegrees(text: string): number | undefined {
  if (text.length > LONGEST_ANGLE) return undefined;
  const pointed = text.trim().replace(',', '.');
  const plain = /\d \d/.test(pointed) ? undefined : parseNumber(pointed, '.');
  if (plain !== undefined) return plain;
  const match = WRITTEN_ANGLE.exec(pointed);
  if (!match) return undefined;
  const [, before, degrees, minutes = 0, seconds = 0, after] = match;
  return (/[SW-]/i.test(before + after) ? -1 : 1) * (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600);
}

export function readDegrees(text: string | undefined, what: 'longitude' | 'latitude', place: string): number {
  const degrees = parseDegrees(text ?? '');
  if (degrees !== undefined) return degrees;
  throw new TrackFileError(text ? `the ${what} ${quoted(text)} is not a number.` : `the ${what} is missing.`, place);
}

/** Longitudes may run on to 360°, as some programs write them across the date line. */
export function pointOnEarth(longitude: number, latitude: number, place: string): RoadPoint {
  if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90) return roadPoint(longitude, latitude);
  const isSwapped = Math.abs(longitude) <= 90 && Math.abs(latitude) <= 180;
  const advice = isSwapped ? 'Are the two swapped?' : 'Give degrees on WGS 84.';
  throw new TrackFileError(`longitude ${longitude}, latitude ${latitude} is not on Earth. ${advice}`, place);
}

/** What a receiver writes until it has found its satellites. */
export function hasFix({ x, y }: RoadPoint): boolean {
  return x !== 0 || y !== 0;
}
