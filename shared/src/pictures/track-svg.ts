import { runsOf } from '../geometry/loop.ts';
import { GRID_LENGTH_M } from '../race/grid.ts';
import { poseAt } from '../track/locate.ts';
import { measureOutline } from '../track/measures.ts';
import { looseStretches, PAVING_COLOURS } from '../track/paving.ts';
import { SECTOR_COUNT, type Track } from '../track/track.ts';
import { BADGE_RADIUS, placeBadges } from './corner-badges.ts';
import { letter } from './lettering.ts';
import { escapeMarkup, px } from './markup.ts';
import { fitTrack, type TrackMap } from './track-map.ts';

const WIDTH = 1200;
const HEIGHT = 800;
const MARGIN = 48;
const MAP_FRAME = { minX: 80, minY: 160, maxX: WIDTH - 80, maxY: HEIGHT - 100 };
const FOOTER_Y = HEIGHT - 42;
/** A long lap's road is drawn wider than life, as far as its barriers. */
const LEAST_ROAD_PIXELS = 12;
const SCALE_BARS_M = [10, 20, 50, 100, 200, 500, 1000, 2000];
const LONGEST_SCALE_BAR = 180;

const INK = '#0f131d';
const VERGE = '#18222b';
const GRAVEL = '#4a4230';
const ROAD = '#30384a';
const PAINT = '#f5f6f8';
const MUTED = '#a9b3c6';
const KERB = '#e63932';
const SECTOR_COLOURS = ['#ff5230', '#38a8ff', '#ffd21f'];

/** How far each edge of the road is drawn from the centre line, in metres, positive to the left. */
type Edge = (sample: number) => number;

/** A map of the track, with its name and length, start line, direction, numbered corners and sectors. */
export function trackSvg(track: Track): string {
  const map = fitTrack(track, MAP_FRAME);
  const meanWidthM = track.left.edgeM.reduce((sum, edgeM, i) => sum + edgeM + track.right.edgeM[i], 0) / track.count;
  const extraM = Math.max(0, LEAST_ROAD_PIXELS / map.pixelsPerM - meanWidthM) / 2;
  const halfWidth = (meanWidthM / 2 + extraM) * map.pixelsPerM;
  const left: Edge = (i) => Math.min(track.left.edgeM[i] + extraM, track.left.barrierM[i]);
  const right: Edge = (i) => -Math.min(track.right.edgeM[i] + extraM, track.right.barrierM[i]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img">`,
    `<title>${escapeMarkup(track.data.name)}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="${INK}"/>`,
    '<g fill="none" stroke-linejoin="round">',
    // Unseen, but the importer and drawing programs find the lap by it.
    `<polygon id="centre-line" points="${map.points(0, track.lengthM)}"/>`,
    ...roadside(map, left, right),
    ...road(map, left, right, 0, track.lengthM),
    ...track.bridges.flatMap(({ overM, reachM }) => [
      line(map.points(overM - reachM, overM + reachM), INK, 2 * halfWidth + 10),
      ...road(map, left, right, overM - 1.5 * reachM, overM + 1.5 * reachM),
    ]),
    startLine(map, halfWidth),
    '</g>',
    ...cornerNumbers(map, halfWidth),
    ...captions(map),
    '</svg>\n',
  ].join('\n');
}

/** Verges, gravel and kerbs. */
function roadside(map: TrackMap, left: Edge, right: Edge): string[] {
  const { track } = map;
  return [left, right].flatMap((edge) => {
    const { barrierM, gravel, kerb } = edge === left ? track.left : track.right;
    const barrier: Edge = (i) => Math.sign(edge(i)) * barrierM[i];
    const spans = (marks: Uint8Array): [number, number][] =>
      runsOf(marks).map(({ start, length }) => [start * track.stepM, (start + length) * track.stepM]);
    return [
      band(map, 0, track.lengthM, () => 0, barrier, VERGE),
      ...spans(gravel).map(([fromM, toM]) => band(map, fromM, toM, () => 0, barrier, GRAVEL)),
      ...spans(kerb).flatMap(([fromM, toM]) => {
        const points = map.points(fromM, toM, edge);
        return [line(points, PAINT, 6), line(points, KERB, 6, 'stroke-dasharray="5"')];
      }),
    ];
  });
}

function road(map: TrackMap, left: Edge, right: Edge, fromM: number, toM: number): string[] {
  const sectorM = map.track.lengthM / SECTOR_COUNT;
  const middle: Edge = (i) => (left(i) + right(i)) / 2;
  return [
    band(map, fromM, toM, left, right, ROAD),
    ...looseStretches(map.track).flatMap((stretch) => {
      const [startM, endM] = [Math.max(fromM, stretch.fromM), Math.min(toM, stretch.toM)];
      return startM < endM ? [band(map, startM, endM, left, right, PAVING_COLOURS[stretch.paving])] : [];
    }),
    ...[left, right].map((edge) => line(map.points(fromM, toM, edge), PAINT, 1.2)),
    ...SECTOR_COLOURS.flatMap((colour, sector) => {
      const startM = Math.max(fromM, sector * sectorM);
      const endM = Math.min(toM, (sector + 1) * sectorM);
      return startM < endM ? [line(map.points(startM, endM, middle), colour, 3.5)] : [];
    }),
  ];
}

/** A chequered bar across the road, and an arrow on the grid behind it. */
function startLine(map: TrackMap, halfWidth: number): string {
  const frameAt = (distanceM: number): string => {
    const { x, y } = map.at(distanceM);
    return `transform="translate(${x} ${y}) rotate(${px((-180 / Math.PI) * poseAt(map.track, distanceM).heading)})"`;
  };
  const reach = 5 * Math.ceil(halfWidth / 5 + 1);
  const behindM = Math.min(GRID_LENGTH_M, Math.max(GRID_LENGTH_M / 3, 34 / map.pixelsPerM));
  return (
    `<g ${frameAt(0)}><rect x="-6" y="${-reach - 1}" width="12" height="${2 * reach + 2}" fill="${PAINT}"/>` +
    `<path d="M-2.5 ${-reach}V${reach}M2.5 ${reach}V${-reach}" stroke="${INK}" stroke-width="5" stroke-dasharray="5"/></g>` +
    `<path ${frameAt(-behindM)} d="M13 0L-9 -11L-4 0L-9 11Z" fill="${PAINT}" stroke="${INK}" stroke-width="2"/>`
  );
}

function cornerNumbers(map: TrackMap, halfWidth: number): string[] {
  return placeBadges(map, halfWidth).map(
    ({ x, y }, i) =>
      `<circle cx="${px(x)}" cy="${px(y)}" r="${BADGE_RADIUS}" fill="${PAINT}"/>` +
      letter(String(map.track.corners[i].number), { x, y, height: 11, colour: INK, anchor: 'middle', maxWidth: 18 }),
  );
}

function captions({ track, pixelsPerM }: TrackMap): string[] {
  const corners = track.corners.length;
  const facts = [`${(track.lengthM / 1000).toFixed(3)} km`, `${corners} ${corners === 1 ? 'corner' : 'corners'}`];
  if (track.data.style) facts.unshift(track.style.title);
  // A figure of eight goes both ways round.
  if (track.bridges.length === 0)
    facts.push(measureOutline(track.x, track.y).isClockwise ? 'clockwise' : 'anticlockwise');
  const barM = SCALE_BARS_M.findLast((metres) => metres * pixelsPerM <= LONGEST_SCALE_BAR) ?? SCALE_BARS_M[0];
  const barX = px(WIDTH - MARGIN - barM * pixelsPerM);
  const small = { y: FOOTER_Y, height: 11, colour: MUTED };
  return [
    letter(track.data.name, { x: MARGIN, y: 62, height: 32, colour: PAINT, maxWidth: WIDTH - 2 * MARGIN }),
    letter(facts.join(' · '), { x: MARGIN, y: 108, height: 14, colour: MUTED }),
    ...SECTOR_COLOURS.flatMap((colour, i) => [
      `<path d="M${MARGIN + 150 * i} ${FOOTER_Y}h26" stroke="${colour}" stroke-width="5"/>`,
      letter(`Sector ${i + 1}`, { ...small, x: MARGIN + 150 * i + 38 }),
    ]),
    `<path d="M${barX} ${FOOTER_Y - 5}v8H${WIDTH - MARGIN}v-8" fill="none" stroke="${MUTED}" stroke-width="1.5"/>`,
    letter(`${barM} m`, { ...small, x: barX - 12, anchor: 'end' }),
  ];
}

function line(points: string, colour: string, width: number, extra = ''): string {
  return `<polyline points="${points}" stroke="${colour}" stroke-width="${px(width)}" ${extra}/>`;
}

function band(map: TrackMap, fromM: number, toM: number, one: Edge, other: Edge, colour: string): string {
  return `<polygon points="${map.points(fromM, toM, one)} ${map.points(toM, fromM, other)}" fill="${colour}"/>`;
}
