import { sampleEvenly } from '../../geometry/arc-length.ts';
import { trackSpline, widthsAlong } from '../build-track.ts';
import { quantisePoints, trackFields, type ControlPoint, type TrackData } from '../track-data.ts';
import { gapsOf } from './polyline.ts';

const CSV_HEADER = '# x_m,y_m,w_tr_right_m,w_tr_left_m';
const CSV_SPACING_M = 5;
const SPACING_TOLERANCE_M = 1.5;

/** The centre line and widths, a point about every 5 m, in the track's own coordinates, with the loop left open. */
export function trackToCsv(data: TrackData): string {
  const [originX, originY] = data.origin ?? [0, 0];
  const rows = spacedPoints(data).map(([x, y, rightM, leftM]) =>
    [x + originX, y + originY, rightM, leftM].map((metres) => metres.toFixed(3)).join(','),
  );
  return `${[CSV_HEADER, ...rows].join('\n')}\n`;
}

/** The whole track, a point to a line. Reading it back gives the same track. */
export function trackToJson(data: TrackData): string {
  const { points, ...rest } = trackFields(data);
  const fields = Object.entries(rest);
  const head = fields.map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`).join('');
  const rows = points.map((point) => `    [${point.join(', ')}]`).join(',\n');
  return `{\n${head}  "points": [\n${rows}\n  ]\n}\n`;
}

/** A point about every 5 m. Points that are spaced so already are kept, and a surveyed circuit goes out as it came in. */
export function spacedPoints(data: TrackData): ControlPoint[] {
  const isSpaced = gapsOf(data.points).every((gapM) => Math.abs(gapM - CSV_SPACING_M) <= SPACING_TOLERANCE_M);
  return quantisePoints(isSpaced ? data.points : resampled(data));
}

function resampled(data: TrackData): ControlPoint[] {
  const centre = sampleEvenly(trackSpline(data), CSV_SPACING_M);
  const [rightM, leftM] = [widthsAlong(centre, data.points, 2), widthsAlong(centre, data.points, 3)];
  return Array.from(centre.x, (x, i) => [x, centre.y[i], rightM[i], leftM[i]]);
}
