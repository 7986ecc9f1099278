import { z } from 'zod';
import { STYLE_NAMES } from '../../styles/builtin-styles.ts';
import {
  DEFAULT_THEME,
  DEFAULT_WIDTH_M,
  THEME_NAME,
  TRACK_VERSIONS,
  type ControlPoint,
  type TrackData,
} from '../track-data.ts';
import { MAX_COORDINATE_M } from './limits.ts';
import { readPaving } from './read-paving.ts';
import { readWorldOptions } from './read-world-options.ts';
import type { Survey } from './survey.ts';
import { TrackFileError } from './track-file-error.ts';

const NEWEST_VERSION = Math.max(...TRACK_VERSIONS);

const keyword = z.string().max(64).pipe(z.string().normalize('NFKC').trim().toLowerCase());
const coordinate = z.number().min(-MAX_COORDINATE_M).max(MAX_COORDINATE_M);

/** Other keys are ignored, so that an answer of the API is a track file too. */
const trackFile = z.object({
  version: z.literal(TRACK_VERSIONS, `must be the number ${TRACK_VERSIONS.join(' or ')}`),
  name: z
    .string()
    .nullish()
    .transform((name) => name ?? ''),
  theme: keyword.refine((name) => THEME_NAME.test(name), 'must be the name of a theme').default(DEFAULT_THEME),
  spline: keyword.pipe(z.enum(['uniform', 'centripetal'])).default('centripetal'),
  points: z.array(z.unknown()),
  origin: z.tuple([coordinate, coordinate]).optional(),
  world: z.unknown().optional(),
  style: keyword.pipe(z.enum(STYLE_NAMES, `must be one of: ${STYLE_NAMES.join(', ')}`)).nullish(),
  paving: z.unknown().optional(),
  location: z.tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)]).nullish(),
});

export function readJson(text: string): Survey & Omit<TrackData, 'version' | 'points'> {
  const value = parseJson(text);
  if (typeof value !== 'object' || value === null || !('version' in value)) {
    throw new TrackFileError('this JSON is not a Hairpin track, which is an object with "version" and "points".');
  }
  if (typeof value.version === 'number' && value.version > NEWEST_VERSION) {
    throw new TrackFileError(
      `this track is in format version ${value.version}, which is newer than the version ${NEWEST_VERSION} that this Hairpin reads. Update Hairpin.`,
    );
  }
  // Version 1 ignores keys that it does not know, so a file of that version with these is still the track that it was.
  const known = value.version === 1 ? { ...value, style: null, paving: null, location: null } : value;
  const { data, error } = trackFile.safeParse(known);
  if (error) throw new TrackFileError(`${error.issues[0].message}.`, `Field "${error.issues[0].path.join('.')}"`);
  if (data.name.includes('\ufffd')) throw new TrackFileError('it is garbled. Save the file as UTF-8.', 'Field "name"');
  const placeOf = (point: number): string => `Point ${point + 1}`;
  const world = readWorldOptions(data.world ?? {}, (path, advice) => {
    throw new TrackFileError(advice[0].toLowerCase() + advice.slice(1), `Field "world${path && '.'}${path}"`);
  });
  const paving = readPaving(data.paving ?? [], (fault) => {
    throw new TrackFileError(fault, 'Field "paving"');
  });
  const points = data.points.map((point, i) => readPoint(point, placeOf(i)));
  return {
    ...data,
    style: data.style ?? undefined,
    location: data.location ?? undefined,
    paving,
    world,
    points,
    placeOf,
  };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const line = text.slice(0, faultPosition(text, (error as Error).message)).split('\n').length;
    const cause = 'this is not valid JSON. Look for a comment, a NaN, a stray comma or quote, or a missing end.';
    throw new TrackFileError(cause, `Line ${line}`);
  }
}

/** The engine gives a position, or else quotes the text on both sides of the fault. Failing both, it is the end. */
function faultPosition(text: string, message: string): number {
  const position = /JSON at position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  const excerpt = /, (\.{3})?"(.*)"(?:\.{3})? is not valid JSON$/s.exec(message);
  if (!excerpt) return text.trimEnd().length;
  return excerpt[1] ? text.indexOf(excerpt[2]) + excerpt[2].length / 2 : 0;
}

/** Checked here, since zod would gather an issue for each of a million bad points. */
function readPoint(point: unknown, place: string): ControlPoint {
  const isNumbers = Array.isArray(point) && point.every((value): value is number => typeof value === 'number');
  if (!isNumbers || (point.length !== 2 && point.length !== 4)) {
    throw new TrackFileError('a point is [x, y] or [x, y, right width, left width], all numbers.', place);
  }
  const [x, y, rightM = DEFAULT_WIDTH_M / 2, leftM = DEFAULT_WIDTH_M / 2] = point;
  return [x, y, rightM, leftM];
}
