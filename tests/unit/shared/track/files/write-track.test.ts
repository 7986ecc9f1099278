import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { splineLength } from '../../../../../shared/src/geometry/arc-length.ts';
import { trackSpline } from '../../../../../shared/src/track/build-track.ts';
import { readTrack } from '../../../../../shared/src/track/files/read-track.ts';
import { trackToCsv, trackToJson } from '../../../../../shared/src/track/files/write-track.ts';
import { quantisePoints, type ControlPoint, type TrackData } from '../../../../../shared/src/track/track-data.ts';
import { trackName } from '../../../../../shared/src/track/track-name.ts';

const metres = (min: number, max: number) => fc.double({ min, max, noNaN: true });

const tracks = fc
  .record({
    spokes: fc.array(fc.tuple(metres(150, 220), metres(3, 12), metres(3, 12)), { minLength: 5, maxLength: 12 }),
    name: fc.string({ unit: 'binary', maxLength: 80 }),
    spline: fc.constantFrom('uniform' as const, 'centripetal' as const),
    origin: fc.option(fc.constant<[number, number]>([512_000, -5_403_000]), { nil: undefined, freq: 2 }),
  })
  .map(({ spokes, name, spline, origin }): TrackData => {
    const points = spokes.map(([radiusM, rightM, leftM], i): ControlPoint => {
      const angle = (2 * Math.PI * i) / spokes.length;
      return [radiusM * Math.cos(angle), radiusM * Math.sin(angle), rightM, leftM];
    });
    return {
      version: 1,
      name: trackName(name) || 'Unnamed',
      theme: 'snow',
      spline,
      points: quantisePoints(points),
      origin,
    };
  });

test('a trip through JSON is exact', async () => {
  await fc.assert(
    fc.property(tracks, (data) => void expect(readTrack(Buffer.from(trackToJson(data)))).toEqual(data)),
    { numRuns: 30 },
  );
});

test('CSV has the reference header and a point about every 5 m, and keeps the road', async () => {
  const property = fc.property(tracks, (data) => {
    const csv = trackToCsv(data);
    const [header, ...lines] = csv.trimEnd().split('\n');
    const rows = lines.map((line) => line.split(',').map(Number));
    const gapsM = rows.map(([x, y], i) => Math.hypot(x - rows.at(i - 1)![0], y - rows.at(i - 1)![1]));
    expect(header).toBe('# x_m,y_m,w_tr_right_m,w_tr_left_m');
    expect(gapsM.filter((gapM) => Math.abs(gapM - 5) > 0.2)).toEqual([]);
    const [east, north] = data.origin ?? [0, 0];
    const first = data.points[0];
    [first[0] + east, first[1] + north, first[2], first[3]].forEach((value, i) =>
      expect(rows[0][i]).toBeCloseTo(value, 3),
    );

    const back = readTrack(Buffer.from(csv));
    expect(splineLength(trackSpline(back)) / splineLength(trackSpline(data))).toBeCloseTo(1, 3);
    expect(trackToCsv(back)).toBe(csv);
  });
  await fc.assert(property, { numRuns: 8 });
});
