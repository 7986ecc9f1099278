import * as fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { trackToTorcs } from '../../../../shared/src/exporter/torcs/track-to-torcs.ts';
import { generateTrack } from '../../../../shared/src/generator/generate.ts';
import { distanceToSegment } from '../../../../shared/src/geometry/polygons.ts';
import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { TAU, wrapAngle } from '../../../../shared/src/geometry/scalar.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { STYLE_NAMES } from '../../../../shared/src/styles/builtin-styles.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { mirrored, reversed, startingAt } from '../../../../shared/src/track/flips.ts';
import { poseAt, sampleAt, valueAt } from '../../../../shared/src/track/locate.ts';
import { trackFields } from '../../../../shared/src/track/track-data.ts';
import { trackName } from '../../../../shared/src/track/track-name.ts';
import { blockData, circleData, eightData, ovalData, trackData } from '../../../support/tracks.ts';

/** Sections as objects, and their numbers and texts as fields. */
function readSection({ children }) {
  const entries = children
    .filter(({ type }) => type === 'tag')
    .map((tag) => {
      const { name, val } = tag.attribs;
      return [name, tag.name === 'attstr' ? val : tag.name === 'attnum' ? Number(val) : readSection(tag)];
    });
  return Object.fromEntries(entries);
}

/** Exports a track, and lays the file's segments from our start line, with a point at least every metre. */
function exported(data) {
  const track = buildTrack(data);
  const xml = trackToTorcs(track);
  const [file] = Object.values(readSection(parseDocument(xml, { xmlMode: true })));
  const main = file['Main Track'];
  const line = [poseAt(track, 0)];
  let lengthM = 0;
  const segments = Object.entries(main['Track Segments']).map(([name, segment]) => {
    const turnRad = { str: 0, lft: 1, rgt: -1 }[segment.type] * (((segment.arc ?? 0) * Math.PI) / 180);
    const ownM = segment.lg ?? segment.radius * Math.abs(turnRad);
    const steps = Math.ceil(Math.max(ownM, Math.abs(turnRad) / 0.1));
    const chordM = turnRad ? 2 * segment.radius * Math.sin(Math.abs(turnRad) / steps / 2) : ownM / steps;
    for (let step = 0; step < steps; step++) {
      const { x, y, heading } = line.at(-1);
      const middle = heading + turnRad / steps / 2;
      line.push({
        x: x + chordM * Math.cos(middle),
        y: y + chordM * Math.sin(middle),
        heading: heading + turnRad / steps,
      });
    }
    lengthM += ownM;
    return { ...segment, name, fromM: lengthM - ownM, toM: lengthM };
  });
  const segmentAt = (distanceM) => segments.find(({ toM }) => toM > distanceM);
  return { track, xml, file, main, segments, segmentAt, line, lengthM };
}

/** The furthest that a point is from a line, looking only at the part of the line that it has reached. */
function furthestM(points, line) {
  const { hypot, max, min } = Math;
  const along = (all) => {
    let sumM = 0;
    return all.map((point, i) => (sumM += i && hypot(point.x - all[i - 1].x, point.y - all[i - 1].y)));
  };
  const [pointsM, lineM] = [along(points), along(line)];
  let first = 0;
  return points.reduce((worstM, point, i) => {
    const atM = (pointsM[i] * lineM.at(-1)) / pointsM.at(-1);
    while (lineM[first + 1] < atM - 8) first++;
    let nearestM = Infinity;
    for (let j = first; j + 1 < line.length && lineM[j] < atM + 8; j++) {
      nearestM = min(nearestM, distanceToSegment(line[j], line[j + 1], point));
    }
    return max(worstM, nearestM);
  }, 0);
}

function expectSameLap({ track, line, lengthM }) {
  const ours = Array.from({ length: track.count + 1 }, (_, i) => poseAt(track, i * track.stepM));
  expect(furthestM(line, ours)).toBeLessThan(0.5);
  expect(furthestM(ours, line)).toBeLessThan(0.5);
  expect(distance(line[0], line.at(-1))).toBeLessThan(0.05);
  expect(Math.abs(wrapAngle(line.at(-1).heading - line[0].heading))).toBeLessThan(1e-3);
  expect(Math.abs(lengthM / track.lengthM - 1)).toBeLessThan(0.005);
}

/** From the centre line to the barrier. */
const reachM = (main, segment, side, end) =>
  main.width / 2 + segment[`${side} Border`].width + segment[`${side} Side`][`${end} width`];

const loop = (count, at) => Array.from({ length: count }, (_, i) => at((TAU * i) / count));
const polar = (count, radiusAt) =>
  loop(count, (angle) => {
    const radiusM = radiusAt(angle);
    return [radiusM * Math.cos(angle), radiusM * Math.sin(angle)];
  });

describe.each(STYLE_NAMES)('a generated %s track', (style) => {
  let data, lap;
  beforeAll(() => {
    data = generateTrack({ seed: 'torcs', style }).track;
    lap = exported(data);
  });

  test('is the same lap, either way round, in a mirror and from any start', async () => {
    await fc.assert(
      fc.property(fc.subarray([reversed, mirrored]), fc.nat(data.points.length - 1), (flips, point) => {
        expectSameLap(exported(flips.reduce((sofar, flip) => flip(sofar), startingAt(data, point))));
      }),
      { numRuns: 4 },
    );
  });

  test('has few segments, and straights among them', () => {
    expect(lap.lengthM / lap.segments.length).toBeGreaterThan(15);
    expect(lap.segments.some(({ lg }) => lg > 30)).toBe(true);
  });

  test('has our width, and unbroken barriers near ours', () => {
    const { track, main, segments } = lap;
    const widthsM = track.left.edgeM.map((leftM, i) => leftM + track.right.edgeM[i]);
    expect(main.width).toBeCloseTo(widthsM.sort()[track.count >> 1], 1);
    for (const [side, { barrierM }] of Object.entries({ Left: track.left, Right: track.right })) {
      segments.forEach((segment, i) => {
        const startM = reachM(main, segment, side, 'start');
        expect(startM).toBeCloseTo(reachM(main, segments.at(i - 1), side, 'end'), 2);
        expect(Math.abs(startM - valueAt(track, barrierM, segment.fromM))).toBeLessThan(1.5);
      });
    }
  });

  test('defines every surface that it uses', () => {
    const used = [...lap.xml.matchAll(/name="surface" val="(.*?)"/g)].map(([, name]) => name);
    expect(Object.keys(lap.file.Surfaces)).toEqual(expect.arrayContaining([...new Set(used)]));
  });
});

describe('the centre line', () => {
  test('is followed through any points, however sharp the corners and however often it crosses itself', async () => {
    await fc.assert(
      fc.property(
        fc.nat(),
        fc.integer({ min: 3, max: 9 }),
        fc.constantFrom('uniform', 'centripetal'),
        (seed, count, spline) => {
          const random = randomStream(String(seed), 'points');
          expectSameLap(exported({ ...trackData(loop(count, () => [400 * random(), 400 * random()])), spline }));
        },
      ),
      { numRuns: 25 },
    );
  });

  test('is followed through a jittery survey', async () => {
    await fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 0, max: 30 }), (seed, jitterDm) => {
        const random = randomStream(String(seed), 'jitter');
        expectSameLap(exported(trackData(polar(200, (a) => 150 + 30 * Math.sin(3 * a) + (jitterDm / 10) * random()))));
      }),
      { numRuns: 8 },
    );
  });

  test.each([
    ['winding', trackData(polar(1500, (a) => 3900 + 260 * Math.sin(11 * a) + 30 * Math.sin(67 * a)))],
    ['all but straight', trackData(loop(400, (a) => [7400 * Math.cos(a), 300 * Math.sin(a)]))],
  ])('is followed round a lap of nearly 30 km that is %s', (_, data) => {
    const lap = exported(data);
    expect(lap.lengthM).toBeGreaterThan(27_000);
    expectSameLap(lap);
    expect(Math.max(...lap.segments.map(({ radius = 0 }) => radius))).toBeLessThan(30_100);
  });

  test('of an oval is straights, and arcs of its radius', () => {
    const { segments } = exported(ovalData(300, 40));
    const metresOf = (isKind) => segments.filter(isKind).reduce((sum, { fromM, toM }) => sum + toM - fromM, 0);
    expect(metresOf(({ type }) => type === 'str')).toBeGreaterThan(0.95 * 600);
    expect(metresOf(({ radius }) => Math.abs(radius - 40) < 1)).toBeGreaterThan(0.85 * TAU * 40);
  });
});

describe('the cross-section', () => {
  test("stays short of a hairpin's centre when its radius is near half the width", async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 6, max: 12 }), fc.integer({ min: 0, max: 15 }), (widthM, spareDm) => {
        const lap = exported({ ...ovalData(260, widthM / 2 + spareDm / 10, widthM), style: 'kart' });
        expectSameLap(lap);
        expect(lap.main.width).toBeGreaterThan(widthM - 1);
        for (const segment of lap.segments.filter(({ type }) => type === 'lft')) {
          for (const end of ['start', 'end'])
            expect(reachM(lap.main, segment, 'Left', end)).toBeLessThan(segment.radius);
        }
      }),
      { numRuns: 20 },
    );
  });

  test('is paved beyond the one width where our road is wider', () => {
    const data = circleData(200, 10);
    const points = data.points.map(([x, y, rightM, leftM], i) => [x, y, rightM, i >= 10 && i <= 20 ? 9 : leftM]);
    const { track, main, segmentAt } = exported({ ...data, points });
    const wide = segmentAt((15 / 48) * track.lengthM);
    expect(main.width).toBe(10);
    expect(wide['Left Border']).toMatchObject({ width: expect.closeTo(4, 0), surface: 'asphalt' });
    expect(wide['Right Border'].width).toBe(0);
  });

  test('has kerbs and gravel traps where we do', () => {
    const { track, segmentAt } = exported(blockData('grand-prix'));
    expect(track.corners).toHaveLength(4);
    for (const { apexM } of track.corners) {
      expect(segmentAt(apexM)['Left Border'].style).toBe('curb');
      expect(track.right.gravel[sampleAt(track, apexM)]).toBe(1);
      expect(segmentAt(apexM)['Right Side'].surface).toBe('gravel trap');
    }
    expect(segmentAt(10)['Right Border'].width).toBe(0);
    expect(segmentAt(10)['Right Side'].surface).toBe('verge');
  });
});

test('gravel and snow lie where ours do, with our share of the grip', () => {
  const paving = [
    [0, 'asphalt'],
    [0.3, 'gravel'],
    [0.62, 'snow'],
  ];
  const { track, file, segmentAt } = exported(trackFields({ ...ovalData(), style: 'rally', paving }));
  paving.forEach(([share, kind], i) => {
    expect(segmentAt(share * track.lengthM + 3).surface).toBe(kind);
    expect(segmentAt((paving[i + 1]?.[0] ?? 1) * track.lengthM - 3).surface).toBe(kind);
  });
  const { asphalt, gravel, snow } = file.Surfaces;
  expect([gravel.friction / asphalt.friction, snow.friction / asphalt.friction]).toEqual([
    expect.closeTo(0.8),
    expect.closeTo(0.72),
  ]);
});

test("a bridge's upper road clears the lower, by gentle ramps, wherever the lap starts", async () => {
  const trefoil = trackData(
    loop(64, (a) => [120 * (Math.sin(a) + 2 * Math.sin(2 * a)), 120 * (Math.cos(a) - 2 * Math.cos(2 * a))]),
  );
  await fc.assert(
    fc.property(fc.constantFrom(eightData(), trefoil), fc.nat(63), (data, point) => {
      const { track, segments, segmentAt } = exported(startingAt(data, point));
      expect(track.bridges.length).toBeGreaterThan(0);
      for (const { overM, underM } of track.bridges) {
        for (const end of ['z start', 'z end'])
          expect(segmentAt(overM)[end] - segmentAt(underM)[end]).toBeGreaterThan(4.5);
      }
      segments.forEach((segment, i) => {
        expect(segment['z start']).toBe(segments.at(i - 1)['z end']);
        expect(Math.abs(segment['z end'] - segment['z start']) / (segment.toM - segment.fromM)).toBeLessThan(0.12);
      });
    }),
    { numRuns: 12 },
  );
});

describe('the pits', () => {
  test('are beside a straight, on a paved lane that is wider than a box', () => {
    const { main, segments } = exported(blockData());
    const { side, start, end, width } = main.Pits;
    const [first, last] = [start, end].map((name) => segments.findIndex((segment) => segment.name === name));
    const boxes = [...segments, ...segments].slice(first, last + 1 + (last < first ? segments.length : 0));
    expect(boxes.reduce((sum, { lg }) => sum + lg, 0)).toBeGreaterThan(8 * main.Pits.length);
    for (const { [side === 'left' ? 'Left Side' : 'Right Side']: lane } of boxes) {
      expect(lane.surface).toBe('pit lane');
      expect(lane['start width']).toBeGreaterThan(width + 1);
    }
  });

  test('are left out of a lap with no straight', () => {
    expect(exported(circleData()).main.Pits).toBeUndefined();
  });
});

test('any name is read back as text, and changes nothing else', async () => {
  const withoutName = (xml) => xml.replace(/<params name="[^"<&]*(&#?\w+;[^"<&]*)*"|name="name" val="[^"<]*"/g, '');
  const plain = withoutName(exported(circleData(20, 8)).xml);
  await fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), (name) => {
      const { xml, file } = exported({ ...circleData(20, 8), name });
      expect(file.Header.name).toBe(trackName(name) || 'Hairpin track');
      expect(withoutName(xml)).toBe(plain);
    }),
    { numRuns: 40, examples: [['"/><a b="&amp;\''], ['../../x'], ['\u0000\uffff\ud800'], ['']] },
  );
});
