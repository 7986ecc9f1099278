import { runsOf } from '../../geometry/loop.ts';
import { shortestWay, wrap } from '../../geometry/scalar.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import type { Mend, MendCode } from '../../protocol/imports.ts';
import type { TrackData } from '../../track/track-data.ts';
import type { Track } from '../../track/track.ts';
import type { RoadPoint } from '../source.ts';
import type { Repair } from './repair.ts';

/** Less than this is rounding. */
const NOTICED_M = 0.05;
/** Changes of one kind with less than this between them are told as one. */
const JOINED_M = 20;

/** What differs between a lap and its repair, in the order of the `mended` lap, whose start may have moved. */
export function listMends(original: readonly RoadPoint[], { loop, parted, track }: Repair, mended: TrackData): Mend[] {
  const count = loop.length;
  const spacingM = track.lengthM / count;
  const start = track.data.points.indexOf(mended.points[0]);
  const widthOf = ({ rightM, leftM }: RoadPoint): number => rightM + leftM;
  const list = (
    changeAt: (i: number) => number,
    describe: (points: number[], most: number) => [MendCode, string],
  ): Mend[] => {
    const reach = Math.round(JOINED_M / spacingM / 2);
    const marks = new Uint8Array(count);
    for (let i = 0; i < count; i++) {
      if (changeAt(i) > NOTICED_M) for (let k = -reach; k <= reach; k++) marks[wrap(i + k, count)] = 1;
    }
    return runsOf(marks).map((run) => {
      const points = Array.from({ length: run.length }, (_, k) => (run.start + k) % count).filter(
        (i) => changeAt(i) > NOTICED_M,
      );
      const most = points.reduce((best, i) => (changeAt(i) > changeAt(best) ? i : best));
      return mendAt(loop[most], wrap(most - start, count) * spacingM, ...describe(points, most));
    });
  };
  const shiftAt = (i: number): number => distance(original[i], loop[i]);
  const resized =
    (code: MendCode, verb: string) =>
    (points: number[], most: number): [MendCode, string] => {
      const stretch = points.length === count ? 'the whole lap' : `${Math.round(points.length * spacingM)} m of road`;
      return [code, `${verb} ${stretch}, from ${metres(widthOf(original[most]))} to ${metres(widthOf(loop[most]))}.`];
    };
  return [
    ...list(shiftAt, (points, most) =>
      points.some((i) => parted[i])
        ? ['parted', `Moved the road up to ${metres(shiftAt(most))}, away from a stretch beside it.`]
        : ['eased', `Eased a corner that was too tight, moving it up to ${metres(shiftAt(most))}.`],
    ),
    ...list((i) => widthOf(original[i]) - widthOf(loop[i]), resized('narrowed', 'Narrowed')),
    ...list((i) => widthOf(loop[i]) - widthOf(original[i]), resized('widened', 'Widened')),
  ].sort((a, b) => a.distanceM - b.distanceM);
}

export function startMend({ data, parameter, stepM, lengthM }: Track, moved: TrackData): Mend {
  const point = data.points.indexOf(moved.points[0]);
  const onM = shortestWay(parameter.findLastIndex((value) => value <= point) * stepM, lengthM);
  const [x, y] = moved.points[0];
  return mendAt(
    { x, y },
    0,
    'start_moved',
    `Moved the start ${Math.round(Math.abs(onM))} m ${onM > 0 ? 'on' : 'back'}, to a straight.`,
  );
}

function mendAt({ x, y }: Vector, distanceM: number, code: MendCode, message: string): Mend {
  const round = (value: number): number => Math.round(value * 10) / 10 + 0;
  return { code, message, distanceM: round(distanceM), x: round(x), y: round(y) };
}

function metres(value: number): string {
  return `${Number(value.toFixed(1))} m`;
}
