import { quoted, TrackFileError } from '../../track/files/track-file-error.ts';
import { START_NAME, type Line, type RoadPoint, type Source } from '../source.ts';
import { hasFix, pointOnEarth, readDegrees } from './degrees.ts';
import { childrenOf, descendantsOf, textOf, type Element } from './xml.ts';

/** Further than this from the point before, in degrees, a number is not the next point's. */
const NEXT_POINT_DEGREES = 1;

export function readKml(root: Element): Source {
  const placemarks = root.tag === 'placemark' ? [root] : descendantsOf(root, 'placemark');
  const lines = placemarks.flatMap(linesOf).filter(({ points }) => points.length > 0);
  if (lines.length === 0) {
    throw new TrackFileError(
      descendantsOf(root, 'networklink').length > 0
        ? 'this KML file only links to another, and links are not followed. Save the path itself as KML.'
        : 'this KML file holds no path, polygon or track.',
    );
  }
  const [start] = placemarks
    .filter((placemark) => START_NAME.test(textOf(placemark, 'name')))
    .flatMap((placemark) => descendantsOf(placemark, 'point'));
  const name = textOf(childrenOf(root, 'document').at(0) ?? root, 'name');
  return { name, units: 'degrees', lines, start: start && coordinatesOf(start).at(0) };
}

function linesOf(placemark: Element): Line[] {
  const name = textOf(placemark, 'name');
  return descendantsOf(placemark, 'linestring', 'linearring', 'multitrack', 'track').map((shape) => {
    if (shape.tag.endsWith('track')) {
      const fixes = descendantsOf(shape, 'coord').flatMap(({ text, line }) => pointsIn(text, line));
      return { name, isLog: true, points: fixes.filter(hasFix) };
    }
    const points = coordinatesOf(shape);
    return { name, points: shape.tag === 'linearring' ? [...points, ...points.slice(0, 1)] : points };
  });
}

function coordinatesOf(shape: Element): RoadPoint[] {
  return childrenOf(shape, 'coordinates').flatMap(({ text, line }) => pointsIn(text, line));
}

function pointsIn(text: string, line: number): RoadPoint[] {
  const place = `Line ${line}`;
  return tuplesOf(text, place).map(([longitude, latitude]) =>
    pointOnEarth(readDegrees(longitude, 'longitude', place), readDegrees(latitude, 'latitude', place), place),
  );
}

/** KML wants commas within a point and spaces between points. Files in the wild have either for both. */
function tuplesOf(text: string, place: string): string[][] {
  const words = text.split(/\s+/).filter(Boolean);
  const joined = words.join(' ').replace(/ ?, ?/g, ',').split(' ');
  const tuples = joined.map((tuple) => tuple.split(',').filter(Boolean));
  if (tuples.every(({ length }) => length === 2 || length === 3)) return tuples;

  const numbers = tuples.flat();
  const size = [3, 2].find((each) => numbers.length % each === 0 && repeatsEvery(numbers, each));
  if (size === undefined) {
    const odd = joined.find((_, i) => tuples[i].length < 2 || tuples[i].length > 3) ?? '';
    throw new TrackFileError(
      `the coordinates ${quoted(odd)} are not longitude,latitude with an optional height.`,
      place,
    );
  }
  return Array.from({ length: numbers.length / size }, (_, i) => numbers.slice(i * size, (i + 1) * size));
}

function repeatsEvery(numbers: readonly string[], size: number): boolean {
  return numbers.every((number, i) => {
    const gap = Math.abs(Number(number) - Number(numbers[i - size] ?? number));
    return i % size === 2 || Math.min(gap, Math.abs(360 - gap)) < NEXT_POINT_DEGREES;
  });
}
