import { IMPORT_TITLES } from '../../protocol/imports.ts';
import { TrackFileError } from '../../track/files/track-file-error.ts';

const TRACE = 'Trace the lap as a path in a drawing program, and save it as SVG.';
const AS_MAP = 'Save it as GeoJSON or KML.';
const AS_GPX = 'Export it as GPX or CSV.';
const SNIFFED_BYTES = 600;

/** Files that people are likely to try, by how they begin. */
const FOREIGN: [sign: RegExp, what: string, advice: string][] = [
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP|.{4}ftyp)/s, 'a picture', TRACE],
  [/^%(PDF|!PS)/, 'a PDF or PostScript file', 'Open it in a drawing program, and save the lap as SVG.'],
  [/^.{8}\.FIT/s, 'a FIT recording', AS_GPX],
  [/^\0\0'\n/, 'a shapefile', AS_MAP],
  [/^SQLite format/, 'a database or a GeoPackage', AS_MAP],
  [/^\xd0\xcf/, 'a workbook', 'Save the sheet as CSV.'],
  [/^(AC10\d\d|\s*0\s+SECTION\s)/, 'a CAD drawing', 'Save the lap as SVG.'],
  [/^\$G[PNL][A-Z]{3},/m, 'an NMEA log', AS_GPX],
  [/^File created on[^]*\[header\]/, 'a VBOX log', AS_GPX],
  [/^(SRID=\d+;)?(MULTI)?(LINESTRING|POLYGON)/, 'well-known text (WKT)', AS_MAP],
  [/^https?:\/\/\S*\s*$/, 'a link, and links are not followed', 'Download the file, and give that.'],
];
const FOREIGN_XML = new Map([
  ['html', 'a web page. Download the map or the log itself.'],
  ['osm', `OpenStreetMap's own XML. ${AS_MAP}`],
  ['trainingcenterdatabase', `a TCX recording. ${AS_GPX}`],
  ['params', 'a TORCS file, which Hairpin writes but does not read.'],
  ['opendrive', 'an OpenDRIVE road, which Hairpin does not read.'],
]);
export const READ_FORMATS = `Give ${IMPORT_TITLES} or a Hairpin track.`;

export function refuseForeign(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  const foreign = FOREIGN.find(([sign]) => sign.test(head));
  if (foreign) throw new TrackFileError(`this is ${foreign[1]}. ${foreign[2]}`);
}

export function foreignXml(tag: string): TrackFileError {
  return new TrackFileError(`this is ${FOREIGN_XML.get(tag) ?? `XML, but not KML, GPX or SVG. ${READ_FORMATS}`}`);
}

export function foreignJson(value: unknown): TrackFileError {
  const has = (key: string): boolean => typeof value === 'object' && value !== null && key in value;
  if (has('arcs')) return new TrackFileError(`this is TopoJSON. ${AS_MAP}`);
  if (has('elements')) return new TrackFileError(`this is OpenStreetMap's own JSON. ${AS_MAP}`);
  return new TrackFileError(`this is JSON, but neither GeoJSON nor a Hairpin track. ${READ_FORMATS}`);
}
