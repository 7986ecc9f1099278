import { SKILLS } from '../bots/skills.ts';
import { ALL_PATTERNS } from '../protocol/players.ts';
import type { ReplayCar } from '../protocol/records.ts';
import { MAX_CARS } from '../race/grid.ts';
import { MAX_LAPS } from '../race/race.ts';
import { STYLE_NAMES } from '../styles/builtin-styles.ts';
import { checkLap } from '../track/files/check-lap.ts';
import { MAX_COORDINATE_M, MAX_FILE_POINTS, MAX_SIDE_M } from '../track/files/limits.ts';
import { readPaving } from '../track/files/read-paving.ts';
import { readWorldOptions } from '../track/files/read-world-options.ts';
import { TrackFileError } from '../track/files/track-file-error.ts';
import {
  MAX_TRACK_NAME_LENGTH,
  THEME_NAME,
  TRACK_VERSIONS,
  type ControlPoint,
  type TrackData,
} from '../track/track-data.ts';
import { SECTOR_COUNT } from '../track/track.ts';
import { MAX_FRAMES } from './poses.ts';
import { readModel, readStints, readWeather } from './read-conditions.ts';
import { choice, fields, list, matching, number, refuse, text, whole } from './read-fields.ts';
import { readItemLog } from './read-item-log.ts';
import { DAMAGED, ReplayError, type ReplayHeader } from './replay.ts';

const MOST_TIME_S = 1e6;
const MOST_NAME_LENGTH = 40;
const ID = /^[0-9a-f]{20}$/;

/** Only fields that have passed their checks are in the result. */
export function readHeader(json: string): ReplayHeader {
  try {
    const header = fields(JSON.parse(json), 'header');
    const cars = list(header.cars, 'cars', 1, MAX_CARS).map(readCar);
    return {
      kind: choice(header.kind, 'kind', ['race', 'lap']),
      trackId: matching(header.trackId, 'trackId', ID),
      physics: whole(header.physics, 'physics', 1, 1e6),
      recordedAt: matching(
        header.recordedAt,
        'recordedAt',
        /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3])(:[0-5]\d){2}\.\d{3}Z$/,
      ),
      laps: whole(header.laps, 'laps', 1, MAX_LAPS),
      fromS: number(header.fromS, 'fromS', -60, 60),
      frameS: number(header.frameS, 'frameS', 0.001, 60),
      frames: whole(header.frames, 'frames', 1, MAX_FRAMES),
      cars,
      track: readTrack(header.track),
      ...(header.hasStops !== undefined && { hasStops: choice(header.hasStops, 'hasStops', [true]) }),
      ...(header.items !== undefined && { items: readItemLog(header.items, cars.length) }),
      ...(header.isElimination !== undefined && {
        isElimination: choice(header.isElimination, 'isElimination', [true]),
      }),
      ...(header.car !== undefined && { car: readModel(header.car) }),
      ...(header.weather !== undefined && { weather: readWeather(header.weather) }),
    };
  } catch (error) {
    if (error instanceof ReplayError) throw error;
    throw new ReplayError(
      error instanceof TrackFileError ? `This replay’s track is unusable. ${error.message}` : DAMAGED,
    );
  }
}

function readCar(value: unknown): ReplayCar {
  const car = fields(value, 'cars');
  const time = (timeS: unknown): number => number(timeS, 'times', 0, MOST_TIME_S);
  return {
    name: text(car.name, 'name', MOST_NAME_LENGTH),
    colour: matching(car.colour, 'colour', /^#[0-9a-f]{6}$/),
    number: whole(car.number, 'number', 0, 255),
    ...(car.pattern !== undefined && { pattern: choice(car.pattern, 'pattern', ALL_PATTERNS) }),
    ...(car.stints !== undefined && { stints: readStints(car.stints) }),
    ...(car.itemsUsed !== undefined && { itemsUsed: whole(car.itemsUsed, 'itemsUsed', 0, 0xffff) }),
    ...(car.eliminatedS !== undefined && { eliminatedS: time(car.eliminatedS) }),
    skill: choice(car.skill, 'skill', [...SKILLS, null]),
    playerId: car.playerId === null ? null : matching(car.playerId, 'playerId', ID),
    position: whole(car.position, 'position', 1, MAX_CARS),
    splitsS: list(car.splitsS, 'splitsS', 0, MAX_LAPS * SECTOR_COUNT).map(time),
    finishS: car.finishS === null ? null : time(car.finishS),
  };
}

function readTrack(value: unknown): TrackData {
  const track = fields(value, 'track');
  const coordinate = (metres: unknown): number => number(metres, 'points', -MAX_COORDINATE_M, MAX_COORDINATE_M);
  const points = list(track.points, 'points', 0, MAX_FILE_POINTS).map((point): ControlPoint => {
    const [x, y, rightM, leftM] = list(point, 'points', 4, 4);
    return [
      coordinate(x),
      coordinate(y),
      number(rightM, 'widths', 0, MAX_SIDE_M),
      number(leftM, 'widths', 0, MAX_SIDE_M),
    ];
  });
  const data: TrackData = {
    version: choice(track.version, 'track version', TRACK_VERSIONS),
    name: text(track.name, 'track name', MAX_TRACK_NAME_LENGTH),
    theme: matching(track.theme, 'theme', THEME_NAME),
    spline: choice(track.spline, 'spline', ['uniform', 'centripetal']),
    points,
  };
  if (track.origin !== undefined) {
    const [x, y] = list(track.origin, 'origin', 2, 2);
    data.origin = [coordinate(x), coordinate(y)];
  }
  if (track.world !== undefined) data.world = readWorldOptions(track.world, () => refuse('world'));
  if (track.style !== undefined) data.style = choice(track.style, 'style', STYLE_NAMES);
  if (track.paving !== undefined) data.paving = readPaving(track.paving, () => refuse('paving'));
  if (track.location !== undefined) {
    const [longitude, latitude] = list(track.location, 'location', 2, 2);
    data.location = [number(longitude, 'location', -180, 180), number(latitude, 'location', -90, 90)];
  }
  checkLap(data);
  return data;
}
