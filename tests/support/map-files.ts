// Maps, logs and drawings of known laps, written without the importer's own libraries.
import { randomStream } from '../../shared/src/geometry/random.ts';
import { importTrack } from '../../shared/src/importer/import-track.ts';
import type { ImportOptions } from '../../shared/src/protocol/imports.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { poseAt } from '../../shared/src/track/locate.ts';
import { DEFAULT_SURFACES } from '../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../shared/src/track/track-data.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { trackData } from './tracks.ts';

export type Point = [number, number];
export const HOME: Point = [5.97, 50.44];
const RADIANS = Math.PI / 180;

/** No mirror image or turn of it is like it. */
// prettier-ignore
export const LAP = buildTrack(trackData([
  [0, 0], [80, 0], [160, 0], [230, 0], [280, 30], [285, 90], [240, 130], [170, 135], [130, 175], [140, 240], [110, 290],
  [50, 290], [0, 230], [-60, 170], [-160, 160], [-250, 140], [-290, 80], [-270, 20], [-220, 0], [-150, 0], [-75, 0],
]));

export function imported(files: string | Uint8Array | (string | Uint8Array)[], options: ImportOptions = {}) {
  const given = [files].flat().map((file) => ({ bytes: typeof file === 'string' ? Buffer.from(file) : file }));
  return importTrack(given, options, () => DEFAULT_SURFACES);
}

/** The ellipsoid's metres to a degree east and north. */
function metresPerDegree(latitude: number): Point {
  const squash = 1 - 0.00669438 * Math.sin(latitude * RADIANS) ** 2;
  const acrossM = (6_378_137 / Math.sqrt(squash)) * RADIANS;
  return [acrossM * Math.cos(latitude * RADIANS), (acrossM * (1 - 0.00669438)) / squash];
}

export function toDegrees([x, y]: Point, [longitude, latitude] = HOME): Point {
  const north = latitude + y / metresPerDegree(latitude)[1];
  const east = longitude + x / metresPerDegree(north)[0];
  return [Number((((east + 540) % 360) - 180).toFixed(7)), Number(north.toFixed(7))];
}

export function toMetres([east, north]: Point, [longitude, latitude] = HOME): Point {
  return [
    (((east - longitude + 540) % 360) - 180) * metresPerDegree(north)[0],
    (north - latitude) * metresPerDegree(latitude)[1],
  ];
}

/** Points along a track, `leftM` to the left of its centre line. */
export function lineOf(track: Track, spacingM = 10, leftM = 0, fromM = 0, toM = fromM + track.lengthM): Point[] {
  const count = Math.round((toM - fromM) / spacingM);
  return Array.from({ length: count + 1 }, (_, i) => {
    const { x, y, heading } = poseAt(track, (fromM + ((toM - fromM) * i) / count) % track.lengthM);
    return [x - leftM * Math.sin(heading), y + leftM * Math.cos(heading)];
  });
}

export interface LogOptions {
  laps?: number;
  hertz?: number;
  noiseM?: number;
  /** Parked, then an access road, at both ends. */
  hasWayIn?: boolean;
  seed?: string;
}

/** A drive at road-car speeds. Half of the noise drifts, as a receiver's does. */
export function logOf(track: Track, options: LogOptions = {}): Point[] {
  const { laps = 3, hertz = 1, noiseM = 2.5, hasWayIn = true, seed = 'log' } = options;
  // The lap's most westerly point, from which the access road leads away.
  const fromM = track.x.indexOf(Math.min(...track.x)) * track.stepM;
  const random = randomStream(seed, 'log');
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const driven: Point[] = [];
  for (let atM = fromM; atM < fromM + laps * track.lengthM;) {
    const { x, y } = poseAt(track, atM % track.lengthM);
    driven.push([x, y]);
    atM += (0.55 * track.speedMs[Math.floor(atM / track.stepM) % track.count] * (0.9 + 0.2 * random())) / hertz;
  }
  const paddock: Point = [driven[0][0] - 200, driven[0][1]];
  const wayTo = ([x, y]: Point): Point[] => {
    const count = hasWayIn ? Math.round((hertz * Math.hypot(x - paddock[0], y - paddock[1])) / 8) : 0;
    return Array.from({ length: count && count + 60 * hertz }, (_, i) => {
      const share = Math.max(0, (i - 60 * hertz) / count);
      return [paddock[0] + share * (x - paddock[0]), paddock[1] + share * (y - paddock[1])];
    });
  };
  const drift = [0, 0];
  const kept = Math.exp(-1 / (20 * hertz));
  return [...wayTo(driven[0]), ...driven, ...wayTo(driven.at(-1)!).reverse()].map(
    (point) =>
      point.map((metres, axis) => {
        drift[axis] = kept * drift[axis] + Math.sqrt(1 - kept ** 2) * normal();
        return metres + (noiseM * (drift[axis] + normal())) / Math.SQRT2;
      }) as Point,
  );
}

export function feature(points: Point[], properties: object = {}, home = HOME) {
  return {
    type: 'Feature',
    properties,
    geometry: { type: 'LineString', coordinates: points.map((point) => toDegrees(point, home)) },
  };
}

export const geoJson = (...features: object[]) => JSON.stringify({ type: 'FeatureCollection', features });

export function placemark(points: Point[], name = '', write = ([x, y]: Point) => `${x},${y},0`, joint = ' ') {
  const coordinates = points.map((point) => write(toDegrees(point))).join(joint);
  return `<Placemark><name>${name}</name><LineString><coordinates>\n${coordinates}\n</coordinates></LineString></Placemark>`;
}

export const kml = (...placemarks: string[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n${placemarks.join('\n')}\n</Document></kml>\n`;

export function gpx(...tracks: Point[][]) {
  let second = 0;
  const fix = (point: Point) => {
    const [longitude, latitude] = toDegrees(point);
    return `<trkpt lat="${latitude}" lon="${longitude}"><time>${new Date(1000 * second++).toISOString()}</time></trkpt>`;
  };
  const written = tracks.map((points) => `<trk><trkseg>\n${points.map(fix).join('\n')}\n</trkseg></trk>`);
  return `<?xml version="1.0"?>\n<gpx version="1.1">\n${written.join('\n')}\n</gpx>\n`;
}

export const svg = (body: string) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2000 2000">${body}</svg>`;

export const csv = (header: string, rows: number[][]) => [header, ...rows.map((row) => row.join())].join('\n');

/** How an imported lap differs from the true one, once a map's is put back where it was. */
export function differences(data: TrackData, truth: Track, home = HOME) {
  const track = buildTrack(data);
  const back = (point: Point) => (data.location ? toMetres(toDegrees(point, data.location), home) : point);
  const [ours, theirs] = [lineOf(track, 2).map(back), lineOf(truth, 1)];
  const nearest = ours.map(([x, y]) => {
    const squares = theirs.map((other) => (other[0] - x) ** 2 + (other[1] - y) ** 2);
    const least = Math.min(...squares);
    return { missM: Math.sqrt(least), index: squares.indexOf(least) };
  });
  return {
    lengthShare: Math.abs(track.lengthM / truth.lengthM - 1),
    worstM: Math.max(...nearest.map(({ missM }) => missM)),
    meanM: nearest.reduce((sum, { missM }) => sum + missM, 0) / nearest.length,
    isSameWay: nearest.filter(({ index }, i) => i > 0 && index > nearest[i - 1].index).length > nearest.length / 2,
    startM: Math.hypot(ours[0][0] - theirs[0][0], ours[0][1] - theirs[0][1]),
  };
}
