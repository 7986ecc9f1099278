import { carOfStyle } from '../../cars/builtin-cars.ts';
import type { Vector } from '../../geometry/vector.ts';
import { createCar, TICK_RATE, TICK_S, type Car } from '../../physics/car.ts';
import { copyControls } from '../../physics/controls.ts';
import { stepCars } from '../../physics/step.ts';
import { createLapRecord, recordProgress, type LapRecord } from '../../race/laps.ts';
import { middleOffset } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import { createSensorBot } from './sensor-bot.ts';
import { isWhollyOnRoad } from './sensors.ts';
import type { ValidationDriver } from './validation-driver.ts';
import { createWaypointBot } from './waypoint-bot.ts';

export const VALIDATION_BOTS = ['waypoint', 'sensor'] as const;

export type ValidationBot = (typeof VALIDATION_BOTS)[number];

/** Where a lap first went wrong. */
interface FirstFault extends Vector {
  kind: 'off_road' | 'stuck';
  distanceM: number;
}

/** One bot's lap from a standing start on the line, in the style's car. It is the same lap wherever it is run. */
export interface LapRun {
  readonly track: Track;
  readonly car: Car;
  /** Shows its waypoints, target and sensor rays. */
  readonly driver: ValidationDriver;
  readonly record: LapRecord;
  ticks: number;
  offTrackS: number;
  fault: FirstFault | undefined;
  /** The bot has finished, when `record.lapTimesS` holds its time, or is stuck. */
  isOver: boolean;
  /** The progress at the last check for being stuck. */
  checkedM: number;
}

const STUCK_CHECK_TICKS = 5 * TICK_RATE;
const LEAST_PROGRESS_M = 8;

export function startLap(track: Track, bot: ValidationBot): LapRun {
  const model = carOfStyle(track.style);
  return {
    track,
    car: createCar(track, 0, middleOffset(track, 0), model),
    driver: bot === 'waypoint' ? createWaypointBot(track, model) : createSensorBot(track, model),
    record: createLapRecord(0),
    ticks: 0,
    offTrackS: 0,
    fault: undefined,
    isOver: false,
    checkedM: 0,
  };
}

/** Advances the lap by one tick, unless it is over. */
export function stepLap(lap: LapRun): void {
  if (lap.isOver) return;
  const { track, car, record } = lap;
  const cars = [car];
  copyControls(lap.driver.drive(car, { track, cars, timeS: lap.ticks * TICK_S }), car.controls);
  stepCars(cars, track);
  lap.ticks++;
  recordProgress(record, track.lengthM, car.distanceM, lap.ticks * TICK_S);
  if (!isWhollyOnRoad(track, car)) {
    lap.offTrackS += TICK_S;
    noteFault(lap, 'off_road');
  }
  lap.isOver = record.lapTimesS.length > 0;
  if (lap.isOver || lap.ticks % STUCK_CHECK_TICKS !== 0) return;
  lap.isOver = !(record.progressM >= lap.checkedM + LEAST_PROGRESS_M);
  if (lap.isOver) noteFault(lap, 'stuck');
  lap.checkedM = record.progressM;
}

export function driveLap(track: Track, bot: ValidationBot): LapRun {
  const lap = startLap(track, bot);
  while (!lap.isOver) stepLap(lap);
  return lap;
}

function noteFault(lap: LapRun, kind: FirstFault['kind']): void {
  lap.fault ??= { kind, x: lap.car.x, y: lap.car.y, distanceM: lap.car.distanceM };
}
