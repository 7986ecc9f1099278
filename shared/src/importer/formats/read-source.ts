import { decodeText } from '../../track/files/decode-text.ts';
import { MAX_FILE_BYTES, MAX_FILE_POINTS, TOO_LARGE } from '../../track/files/limits.ts';
import { parseJson } from '../../track/files/read-json.ts';
import { LOOKS_LIKE_JSON, trackText } from '../../track/files/read-track.ts';
import { tooManyPoints, TrackFileError } from '../../track/files/track-file-error.ts';
import type { Source } from '../source.ts';
import { readCsvSource } from './csv.ts';
import { foreignJson, foreignXml, READ_FORMATS, refuseForeign } from './foreign.ts';
import { isGeoJson, readGeoJson } from './geojson.ts';
import { readGpx } from './gpx.ts';
import { readKml } from './kml.ts';
import { readSvg } from './svg.ts';
import { unpack } from './unpack.ts';
import { parseXml, type Element } from './xml.ts';

/** By the tag of the top element. */
const XML_READERS = new Map<string, (root: Element) => Source>([
  ['gpx', readGpx],
  ['kml', readKml],
  ['document', readKml],
  ['folder', readKml],
  ['placemark', readKml],
  ['svg', readSvg],
]);
const LATIN_XML = /^\s*<\?xml[^>]{0,100}encoding=.(iso-8859-1|windows-1252)/i;
const WEB_PAGE = /^\s*<(!doctype )?html/i;

/** A file's bytes, once they are unpacked and known not to be foreign. */
export function openFile(packed: Uint8Array): Uint8Array {
  if (packed.length > MAX_FILE_BYTES) throw new TrackFileError(TOO_LARGE);
  const bytes = unpack(packed);
  refuseForeign(bytes);
  return bytes;
}

/** Tells the formats apart by content. Undefined for a JSON track, which has a reader of its own. */
export function readSource(bytes: Uint8Array): Source | undefined {
  const text = textOf(bytes);
  const source = readText(text);
  // A closed line repeats a point, which does not count.
  const count = source?.lines.reduce((sum, { points }) => sum + points.length - 1, 0) ?? 0;
  if (count > MAX_FILE_POINTS) throw tooManyPoints();
  return source;
}

function textOf(bytes: Uint8Array): string {
  try {
    decodeText(bytes);
  } catch {
    throw new TrackFileError(`this is not a text file. ${READ_FORMATS}`);
  }
  const text = trackText(bytes);
  return text.includes('\ufffd') && LATIN_XML.test(text) ? decodeText(bytes, 'windows-1252') : text;
}

function readText(text: string): Source | undefined {
  if (WEB_PAGE.test(text)) throw foreignXml('html');
  if (text.trimStart().startsWith('<')) {
    const roots = parseXml(text);
    const known = roots.filter(({ tag }) => XML_READERS.has(tag));
    if (known.length > 1)
      throw new TrackFileError('a second file begins here. Give one at a time.', `Line ${known[1].line}`);
    const read = XML_READERS.get(known.at(0)?.tag ?? '');
    if (!read) throw foreignXml(roots.at(0)?.tag ?? '');
    return read(known[0]);
  }
  if (!LOOKS_LIKE_JSON.test(text) && !text.includes('"coordinates":')) return readCsvSource(text);
  const value = parseJson(text);
  if (isGeoJson(value)) return readGeoJson(value);
  if (typeof value === 'object' && value !== null && 'version' in value && 'points' in value) return undefined;
  throw foreignJson(value);
}
