import { splineLength } from '../geometry/arc-length.ts';
import { IMPORT_ENDINGS, type ImportOptions } from '../protocol/imports.ts';
import { trackSpline } from '../track/build-track.ts';
import { MAX_SIDE_M } from '../track/files/limits.ts';
import { UNNAMED } from '../track/files/read-track.ts';
import { tidyPoints } from '../track/files/tidy-points.ts';
import { DEFAULT_THEME, DEFAULT_WIDTH_M, trackFields, type ControlPoint, type TrackData } from '../track/track-data.ts';
import { trackName } from '../track/track-name.ts';
import { checkLapLength, refuseModel } from './laps/lap-length.ts';
import { loopLength, quantile, scaled } from './laps/polyline.ts';
import type { SizedLap } from './sized-lap.ts';
import { fromControlPoint, type RoadPoint } from './source.ts';

/** A lap that is this short and narrow is for karts. One whose width is unknown has to be shorter. */
const KART = { longestM: 1500, longestUnmeasuredM: 1200, widestM: 10, widthM: 8 };
const FILE_ENDINGS = new RegExp(`(\\.(${IMPORT_ENDINGS.join('|')}|json|kmz|svgz|tsv|txt|zip|gz))+$`, 'i');
const EDGE_ENDING = /[ -](left|right|inner|outer)( (edge|3d))?$/i;
/** What programs call a thing that nobody has named. */
const STOCK_NAME =
  /^(untitled.*|unnamed.*|(path|polygon|rect|line|ellipse|circle|use|layer|track|new file)[ -]?\d*|export|doc|left|right|inner|outer|cent(re|er)([ -]?line)?)$/i;

/** Gives a lap what a track needs and its files did not say: a name, a width and a style. */
export function trackOfLap(
  lap: SizedLap,
  title = '',
  fileName = '',
  widthM?: number,
): { data: TrackData; notes: string[] } {
  const lengthM = loopLength(lap.points);
  const measuredM = usualWidth(lap.points);
  const assumedM = lengthM <= KART.longestUnmeasuredM ? KART.widthM : DEFAULT_WIDTH_M;
  const usualM = widthM ?? measuredM ?? assumedM;
  const isKart = lengthM <= KART.longestM && usualM <= KART.widestM;
  const names = [lap.name, title, fileName.split(/[\\/]/).at(-1) ?? ''].map((name) =>
    trackName(name.slice(0, 300).trim().replace(FILE_ENDINGS, '').replaceAll('_', ' ').replace(EDGE_ENDING, '')),
  );
  const data = trackFields({
    name: names.find((name) => name !== '' && !STOCK_NAME.test(name)) ?? UNNAMED,
    theme: DEFAULT_THEME,
    spline: 'centripetal',
    style: isKart ? 'kart' : undefined,
    location: lap.location,
    ...tidyPoints(lap.points.map((point) => controlPoint(point, usualM, widthM))),
  });
  const notes = [...lap.notes];
  if ((widthM ?? measuredM) === undefined) notes.push(`The file gives no width, so the road is ${usualM} m wide.`);
  if (isKart) notes.push('The lap is short and narrow, so it is a kart track.');
  return { data, notes };
}

/** A track file's own points at another size or width. Streets that were drawn round it stay where they were. */
export function resizedTrack(data: TrackData, { scale, length, width }: ImportOptions): TrackData {
  const lengthM = splineLength(trackSpline(data));
  const factor = length === undefined ? (scale ?? 1) : length / lengthM;
  const points = scaled(data.points.map(fromControlPoint), factor);
  if ((scale ?? length ?? width) === undefined) refuseModel(lengthM, usualWidth(points) ?? NaN);
  checkLapLength(lengthM * factor, factor);
  if (factor === 1 && width === undefined) return data;
  const origin = factor === 1 ? data.origin : undefined;
  return trackFields({
    ...data,
    origin,
    ...tidyPoints(
      points.map((point) => controlPoint(point, DEFAULT_WIDTH_M, width)),
      origin,
    ),
  });
}

function usualWidth(points: readonly RoadPoint[]): number | undefined {
  const widths = points.map(({ rightM, leftM }) => rightM + leftM).filter((widthM) => widthM >= 0);
  return widths.length > 0 ? quantile(widths, 0.5) : undefined;
}

function controlPoint({ x, y, rightM, leftM }: RoadPoint, usualM: number, widthM: number | undefined): ControlPoint {
  const [right, left] = [rightM, leftM].map((sideM) =>
    Math.min(MAX_SIDE_M, widthM === undefined && sideM >= 0 ? sideM : usualM / 2),
  );
  return [x, y, right, left];
}
