// `node fuzz-importer.ts RUNS [SEED]` damages good files of each format. It fails on any error but a refusal.
import { strToU8, zipSync } from 'fflate';
import { randomStream } from '../../shared/src/geometry/random.ts';
import { readTrack, TrackFileError } from '../../shared/src/track/files/read-track.ts';
import { trackToJson } from '../../shared/src/track/files/write-track.ts';
import { csv, feature, geoJson, gpx, imported, kml, lineOf, logOf, placemark, svg, toDegrees } from './map-files.ts';
import { oval } from './tracks.ts';

const [runs, seed = 'fuzz'] = process.argv.slice(2);
const random = randomStream(seed, 'fuzz');
const below = (count: number) => Math.floor(random() * count);

const lap = oval(200, 30);
const [line, left, right] = [0, 5, -5].map((leftM) => lineOf(lap, 15, leftM));
const edges = kml(placemark(left, 'left'), placemark(right, 'right'));
const SAMPLES = [
  geoJson(feature(line.slice(0, 20), { name: 'a' }), feature(line.slice(19), { highway: 'raceway', width: 9 })),
  geoJson(feature(line)),
  edges,
  gpx(logOf(lap, { laps: 2.5, hasWayIn: false })),
  svg(
    '<g transform="scale(2)"><path id="a" d="m0 0h300a50 50 0 0 0 0-100q-99 30-300 0c-70 0-70 100 0 100z"/></g><use href="#a" x="9"/>',
  ),
  csv(
    'time,lat,lon',
    line.map((point, i) => [i, ...toDegrees(point).reverse()]),
  ),
  csv(
    'xl,yl,xr,yr',
    left.map((point, i) => [...point, ...right[i]].map(Math.round)),
  ),
].map((text) => strToU8(text));
SAMPLES.push(zipSync({ 'doc.kml': strToU8(edges) }));
const PIECES = [
  ...'<>/"\',;[]{}-.0 \nzA&',
  '1e308',
  '-1e-308',
  '99999999',
  'NaN',
  'null',
  '<![CDATA[',
  '<!--',
  '\0',
  '°',
];
const NUMBERS = ['0', '-1', '90', '180', '1e9', '1e308', '0.0000001', '5.97', '50.44'];

function damaged(bytes: Uint8Array): Uint8Array {
  const text = Buffer.from(bytes).toString('latin1');
  const from = below(text.length);
  const [head, part, tail] = [text.slice(0, from), text.slice(from, from + below(200)), text.slice(from)];
  const ways = [
    () => head,
    () => head + tail.slice(part.length),
    () => head + part.repeat(below(50)) + tail,
    () => head + PIECES[below(PIECES.length)].repeat(1 + below(2) * below(2000)) + tail.slice(below(3)),
    () => head + tail.replace(/-?[\d.]+/, NUMBERS[below(NUMBERS.length)]),
    () => head + tail.replace(/\d/, String(below(10))),
  ];
  return Buffer.from(ways[below(ways.length)](), 'latin1');
}

const tally = { read: 0, refused: 0 };
for (let run = 0; run < Number(runs); run++) {
  let file = SAMPLES[run % SAMPLES.length];
  for (let left = 1 + below(3); left > 0; left--) file = damaged(file);
  let track;
  try {
    ({ track } = imported(file));
  } catch (error) {
    if (!(error instanceof TrackFileError) || /\n|NaN m|undefined|Infinity m/.test(error.message)) {
      throw new Error(`Run ${run} of seed ${seed}`, { cause: error });
    }
  }
  // Whatever is imported is a track file that opens.
  if (track) readTrack(strToU8(trackToJson(track)));
  tally[track ? 'read' : 'refused']++;
}
console.log(JSON.stringify(tally));
