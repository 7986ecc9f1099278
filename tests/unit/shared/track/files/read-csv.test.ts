import { describe, expect, test } from '@jest/globals';
import { randomStream } from '../../../../../shared/src/geometry/random.ts';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { readTrack, TrackFileError } from '../../../../../shared/src/track/files/read-track.ts';
import { trackToCsv } from '../../../../../shared/src/track/files/write-track.ts';
import { DEFAULT_WIDTH_M } from '../../../../../shared/src/track/track-data.ts';

const HEADER = ['x_m', 'y_m', 'w_tr_right_m', 'w_tr_left_m'];
const loop = (count: number, at: (angle: number, i: number) => number[]) =>
  Array.from({ length: count }, (_, i) =>
    at((2 * Math.PI * i) / count, i).map((value) => Number(value.toFixed(3)) + 0),
  );
const POINTS = loop(40, (angle, i) => [1200.25 * Math.cos(angle), 400.5 * Math.sin(angle), 5.5 + i / 100, 6.25]);

type Cell = string | number;
const table = (rows: Cell[][], delimiter = ',') => rows.map((row) => row.join(delimiter)).join('\n') + '\n';
const cells = (change: (value: number) => Cell) => POINTS.map((point) => point.map(change));
const commas = cells((value) => String(value).replace('.', ','));
const CLEAN = `# ${table([HEADER, ...POINTS])}`;
const read = (file: string | Buffer, name?: string) => readTrack(Buffer.from(file), name);
const withLine = (line: number, text: string) =>
  CLEAN.split('\n')
    .with(line - 1, text)
    .join('\n');

describe('a file as people save it gives the same track as a clean one', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  test.each<[string, string | Buffer]>([
    ['clean', CLEAN],
    ['byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['a title in a legacy code page', Buffer.from(`Nürburgring\n${CLEAN}`, 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['semicolons with decimal commas', table([HEADER, ...commas], ';')],
    ['the same with no header', table(commas, ';')],
    ['the same after a sep line', `sep=;\n${table([HEADER, ...commas], ';')}`],
    [
      'a header with another delimiter',
      `# y_m,x_m,w_tr_right_m,w_tr_left_m\n${table(
        commas.map(([x, y, ...w]) => [y, x, ...w]),
        ';',
      )}`,
    ],
    ['tabs', table([HEADER, ...POINTS], '\t')],
    ['runs of spaces', `# ${table([HEADER, ...POINTS], '   ')}`],
    ['spaces round the delimiter', table([HEADER, ...POINTS], ' , ')],
    ['quotes', table([HEADER, ...POINTS].map((row) => row.map((cell) => `"${cell}"`)))],
    ['quoted decimal commas', table(commas.map((row) => row.map((cell) => `"${cell}"`)))],
    [
      'thousands marks',
      table(
        cells((value) => value.toLocaleString('de')),
        ';',
      ),
    ],
    ['exponents', table(cells((value) => value.toExponential()))],
    ['typeset minus signs and units', table(cells((value) => `${value} m`.replace('-', '−')))],
    [
      'a title, blank rows and a row of units',
      `Monza, 2024\n,,,\n\n${table([HEADER, ['m', 'm', 'm', 'm'], [], ...POINTS])}\n \n`,
    ],
    ['a title and no header', `Circuit of 2024\n\n${table(POINTS)}`],
    ['comments, one with a lone quotation mark', `# x, y in metres\n#,"survey\n${CLEAN}# the end\n`],
    ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['a header in other words', table([['X (m)', 'Y (m)', 'Width Right', 'widthLeft'], ...POINTS])],
    ['another column order', table([HEADER, ...POINTS].map((row) => row.toReversed()))],
    [
      'extra columns',
      table([['n', ...HEADER, 'z_m', 'note'], ...POINTS.map((point, i) => [i * 2, ...point, 3, '"a, b"'])]),
    ],
    ['row numbers and no header', table(POINTS.map((point, i) => [i + 1, ...point]))],
    ['a delimiter at each end', table([HEADER, ...POINTS].map((row) => ['', ...row, '']))],
    ['a repeated closing point', table([...POINTS, POINTS[0]])],
    ['duplicate points', table(POINTS.flatMap((point) => [point, point]))],
  ])('%s', (_, file) => {
    expect(read(file)).toEqual({
      version: 1,
      name: 'Imported circuit',
      theme: 'hill',
      spline: 'centripetal',
      points: POINTS,
    });
  });
});

test('widths may be absent, empty, or one for the whole road', () => {
  const places = POINTS.map(([x, y]) => [x, y]);
  const withWidth = (widthM: number) => places.map((place) => [...place, widthM / 2, widthM / 2]);
  expect(read(table(places)).points).toEqual(withWidth(DEFAULT_WIDTH_M));
  expect(read(table([HEADER, ...places])).points).toEqual(withWidth(DEFAULT_WIDTH_M));
  expect(read(table([['x', 'y', 'width'], ...places.map((place) => [...place, 9])])).points).toEqual(withWidth(9));
});

test('a track takes the name of its file', () => {
  expect(read(CLEAN, 'C:\\tracks\\Brands_Hatch\u202e.CSV').name).toBe('Brands Hatch');
});

describe('a refusal gives the line and the cause', () => {
  const degrees = POINTS.map(([x, y]) => [(45.6 + y / 1e5).toFixed(6), (9.28 + x / 1e5).toFixed(6)]);
  test.each<[string, string | Buffer, RegExp]>([
    ['a word', withLine(7, '1,abc,5,5'), /^Line 7: y "abc" is not a number/],
    ['a word in the first row, with no header', `oops,0,5,5\n${table(POINTS)}`, /^Line 1: x "oops"/],
    ['a word in the first row after the header', withLine(2, 'a,b,c,5'), /^Line 2: x "a"/],
    ['a first row of words', withLine(2, 'NaN,NaN,NaN,NaN'), /^Line 2: x "NaN"/],
    ["a spreadsheet's error", withLine(9, '#REF!,1,5,5'), /^Line 9: x "#REF!"/],
    ['a short row', withLine(4, '1100,120'), /^Line 4: the right width is missing/],
    ['a negative width', withLine(5, '1000,180,-2,5'), /^Line 5: the width .* not -2/],
    ['an enormous number', withLine(5, '1e999,180,5,5'), /^Line 5: .*Infinity/],
    ['mixed decimal marks', table([...commas, ['1200.5', '-9', '5', '5']], ';'), /^Line 41: .*another decimal mark/],
    ['decimal commas between commas', table([HEADER, ...commas]), /^Line 2: there are 7 cells where 4/],
    ['a comma of either kind', '0;0\n1,200;0\n900;800\n', /^Line 2: "1,200" could have a decimal or a thousands/],
    ['three unnamed columns', table(POINTS.map((point) => point.slice(0, 3))), /^Line 1: .*a width or a height/],
    ['a missing column', table([['x_m', 'z_m'], ...POINTS]), /^Line 1: the header has no y_m/],
    ['a doubled column', table([['x', 'y', 'x_m', 'w'], ...POINTS]), /^Line 1: .*more than one x/],
    ['feet', table([['x_ft', 'y_ft', 'a', 'b'], ...POINTS]), /^Line 1: column "x_ft" is not in metres/],
    ['an open quotation', withLine(6, '"1,2,3,4'), /^Line 6: a quotation mark/],
    ['an open line', table(POINTS.slice(0, 25)), /^Line 25: this is an open line/],
    ['degrees', table(degrees), /^Line 1: .*degrees of latitude and longitude/],
    ['named degrees', `Lap\n${table([['Lat', 'Lon'], ...degrees])}`, /^Line 2: .*latitude and longitude/],
    ['kilometres', table(POINTS.map(([x, y]) => [x / 1000, y / 1000])), /lap is 5 m long.*in metres/],
    ['a straight line', '0,0\n100,0\n200,0\n', /one straight line/],
    ['two points', '0,0\n100,0\n', /at least 3 points/],
    ['a header alone', table([HEADER]), /no points/],
    ['nothing', ' \n', /empty/],
    ['a workbook', Buffer.from('PK\x03\x04\x14\0'), /Save the sheet as CSV/],
    ['a picture', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR and so on', 'latin1'), /not UTF-8 or UTF-16 text/],
    ['over 30 km', table(POINTS.map(([x, y]) => [6 * x, 6 * y])), /32\.1 km long.*30 km/],
    ['over 100,000 points', '1,1\n2,2\n'.repeat(50_001), /at most 100,000 points/],
    ['over 5 MB', Buffer.alloc(5 * 2 ** 20 + 1, '1'), /at most 5 MB/],
    ['many laps', table(Array.from({ length: 20 }, () => POINTS.map(([x, y]) => [x / 9, y / 9])).flat()), /one lap/],
  ])('%s', (_, file, message) => {
    expect(() => read(file)).toThrow(
      expect.objectContaining({ name: TrackFileError.name, message: expect.stringMatching(message) }),
    );
  });
});

test('a long last straight is accepted once the file closes the loop itself', () => {
  const half = POINTS.slice(0, 21);
  expect(read(table([...half, half[0]])).points).toEqual(half);
});

test('100,000 noisy points in UTM become a smooth lap near zero, and export where they were', () => {
  const random = randomStream('1', 'noise');
  const [eastM, northM, radiusM] = [512_345, 5_403_210, 500];
  const noisy = loop(100_000, (angle) => [
    eastM + radiusM * Math.cos(angle) + random() - 0.5,
    northM + radiusM * Math.sin(angle) + random() - 0.5,
  ]);
  const data = read(table(noisy));
  const track = buildTrack(data);
  expect(data.origin).toEqual([512_000, 5_403_000]);
  expect(Math.abs(track.lengthM / (2 * Math.PI * radiusM) - 1)).toBeLessThan(0.001);
  expect(Math.max(...track.smoothCurvature.map((bend) => Math.abs(bend - 1 / radiusM)))).toBeLessThan(1 / 400);

  const exported = trackToCsv(data)
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
  expect(Math.hypot(exported[0][0] - eastM - radiusM, exported[0][1] - northM)).toBeLessThan(1);
  for (const [x, y] of exported) expect(Math.abs(Math.hypot(x - eastM, y - northM) - radiusM)).toBeLessThan(0.15);
});
