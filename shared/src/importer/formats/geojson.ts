import { projectionCoded, type Projection } from '../../geometry/projection.ts';
import { quoted, TrackFileError } from '../../track/files/track-file-error.ts';
import { START_NAME, type Line, type RoadPoint, type Source } from '../source.ts';
import { pointOnEarth } from './degrees.ts';

type Fields = Partial<Record<string, unknown>>;

interface Shape {
  geometry: Fields;
  properties: Fields;
  place: string;
}

/** How many lists lie round each line's list of positions. */
const LINE_DEPTHS = new Map([
  ['LineString', 0],
  ['MultiLineString', 1],
  ['Polygon', 1],
  ['MultiPolygon', 2],
]);
const OTHER_TYPES = ['FeatureCollection', 'Feature', 'GeometryCollection', 'Point', 'MultiPoint'];
const MOST_DEPTH = 10;
/** WGS 84, and the systems that differ from it by a metre or two. */
const IN_DEGREES = /CRS84|:(4326|4979|4258|4269|4283)$/i;

export function isGeoJson(value: unknown): boolean {
  const { type } = fieldsOf(Array.isArray(value) ? value[0] : value);
  return typeof type === 'string' && (LINE_DEPTHS.has(type) || OTHER_TYPES.includes(type));
}

export function readGeoJson(value: unknown): Source {
  const root = fieldsOf(value);
  const projection = projectionOf(root.crs);
  const shapes = shapesOf(value, {}, 'The geometry', 0);
  const drawn = shapes.filter(({ geometry }) => LINE_DEPTHS.has(geometry.type as string));
  // An extract of OpenStreetMap also has the buildings and paths round the track.
  const raceways = drawn.filter(({ properties }) => properties.highway === 'raceway');
  const lines = (raceways.length > 0 ? raceways : drawn).flatMap((shape) => linesOf(shape, projection));
  if (lines.length === 0) throw noLine(shapes);
  const start = shapes.find(
    ({ geometry, properties }) =>
      geometry.type === 'Point' && START_NAME.test(`${nameOf(properties)} ${textOf(properties.raceway)}`),
  );
  return {
    name: textOf(root.name),
    units: 'degrees',
    lines,
    start: start && pointOf(start.geometry.coordinates, projection, start.place),
  };
}

function noLine(shapes: readonly Shape[]): TrackFileError {
  const odd = shapes.find(({ geometry: { type } }) => typeof type === 'string' && !OTHER_TYPES.includes(type));
  return odd
    ? new TrackFileError(`${quoted(textOf(odd.geometry.type))} is not a type such as "LineString".`, odd.place)
    : new TrackFileError('this GeoJSON holds no line or polygon. Points alone are no lap.');
}

function shapesOf(value: unknown, properties: Fields, place: string, depth: number): Shape[] {
  if (depth > MOST_DEPTH) throw new TrackFileError(`collections may nest at most ${MOST_DEPTH} deep.`, place);
  const fields = fieldsOf(value);
  const features = Array.isArray(value) ? value : fields.features;
  if (features) return listOf(features, place).flatMap((each, i) => shapesOf(each, {}, `Feature ${i + 1}`, depth + 1));
  if (fields.type === 'Feature') return shapesOf(fields.geometry, tagsOf(fields.properties), place, depth + 1);
  if (!fields.geometries) return [{ geometry: fields, properties, place }];
  return listOf(fields.geometries, place).flatMap((each) => shapesOf(each, properties, place, depth + 1));
}

function linesOf({ geometry, properties, place }: Shape, projection: Projection | undefined): Line[] {
  const type = geometry.type as string;
  let lists = [listOf(geometry.coordinates, place)];
  for (let depth = LINE_DEPTHS.get(type) ?? 0; depth > 0; depth--) {
    lists = lists.flat().map((list) => listOf(list, place));
  }
  const isPitLane = /^pit/i.test(textOf(properties.raceway ?? properties.service));
  const isLog = Boolean(properties.coordTimes ?? fieldsOf(properties.coordinateProperties).times);
  return (isLog ? [lists.flat()] : lists).map((positions) => {
    const points = withWidths(
      positions.map((position) => pointOf(position, projection, place)),
      properties,
    );
    if (type.endsWith('Polygon')) points.push(...points.slice(0, 1));
    if (textOf(properties.oneway) === '-1') points.reverse();
    return { name: nameOf(properties), points, isLog, isPitLane };
  });
}

function pointOf(position: unknown, projection: Projection | undefined, place: string): RoadPoint {
  const [x, y] = Array.isArray(position) ? (position as unknown[]) : [];
  if (typeof x !== 'number' || typeof y !== 'number' || !Number.isFinite(x + y)) {
    throw new TrackFileError('a position is not [longitude, latitude], both numbers.', place);
  }
  const degrees = projection?.toDegrees({ x, y }) ?? { x, y };
  return pointOnEarth(degrees.x, degrees.y, place);
}

/** From `widths`, as Hairpin writes them for each point, or OpenStreetMap's `width`. */
function withWidths(points: RoadPoint[], { widths, width, highway }: Fields): RoadPoint[] {
  const sideM = highway === undefined ? NaN : Number(textOf(width).replace(/ ?m$/, '') || NaN) / 2;
  const listed: unknown[] = Array.isArray(widths) && widths.length === points.length ? widths : [];
  const metres = (value: unknown): number => (typeof value === 'number' && value > 0 && value < Infinity ? value : NaN);
  return points.map((point, i) => {
    const [rightM, leftM] = Array.isArray(listed[i]) ? (listed[i] as unknown[]) : [sideM, sideM];
    return { ...point, rightM: metres(rightM), leftM: metres(leftM) };
  });
}

/** Files from before 2016, and from QGIS, may be in any system. */
function projectionOf(crs: unknown): Projection | undefined {
  const name = textOf(fieldsOf(fieldsOf(crs).properties).name).slice(-100);
  if (name === '' || IN_DEGREES.test(name)) return undefined;
  const projection = projectionCoded(Number(/:(\d+)$/.exec(name)?.[1]));
  if (projection) return projection;
  throw new TrackFileError(`the coordinate system ${quoted(name)} is not known. Save the layer in WGS 84 (EPSG:4326).`);
}

function tagsOf(properties: unknown): Fields {
  return { ...fieldsOf(fieldsOf(properties).tags), ...fieldsOf(properties) };
}

function nameOf(properties: Fields): string {
  return textOf(properties.name ?? properties.Name ?? properties.NAME ?? properties.title);
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : {};
}

function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

function listOf(value: unknown, place: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new TrackFileError('a list of features or coordinates is missing, or is not nested as its type says.', place);
}
