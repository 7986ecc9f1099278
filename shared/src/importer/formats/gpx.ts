import { TrackFileError } from '../../track/files/track-file-error.ts';
import { START_NAME, type Line, type RoadPoint, type Source } from '../source.ts';
import { hasFix, pointOnEarth, readDegrees } from './degrees.ts';
import { childrenOf, descendantsOf, textOf, type Element } from './xml.ts';

export function readGpx(root: Element): Source {
  const waypoints = childrenOf(root, 'wpt');
  const lines = descendantsOf(root, 'trk', 'rte').flatMap(linesOf);
  if (lines.length === 0) {
    const holds = waypoints.length > 0 ? 'only waypoints, and no track or route' : 'no track or route';
    throw new TrackFileError(`this GPX file holds ${holds}.`);
  }
  const start = waypoints.find((waypoint) => START_NAME.test(textOf(waypoint, 'name')));
  const name = textOf(childrenOf(root, 'metadata').at(0) ?? root, 'name');
  return { name, units: 'degrees', lines, start: start && pointOf(start) };
}

/** A log's segments are one journey with gaps in it. Without times, they are pieces that someone drew. */
function linesOf(track: Element): Line[] {
  const name = textOf(track, 'name');
  const fixes = descendantsOf(track, 'trkpt', 'rtept');
  const isLog = new Set(fixes.map((fix) => textOf(fix, 'time'))).size > 2;
  const segments = childrenOf(track, 'trkseg').map((segment) => childrenOf(segment, 'trkpt'));
  return (isLog || segments.length === 0 ? [fixes] : segments)
    .map((segment) => ({ name, isLog, points: segment.map(pointOf).filter(hasFix) }))
    .filter(({ points }) => points.length > 0);
}

function pointOf({ attributes, line }: Element): RoadPoint {
  const place = `Line ${line}`;
  return pointOnEarth(
    readDegrees(attributes.lon, 'longitude', place),
    readDegrees(attributes.lat, 'latitude', place),
    place,
  );
}
