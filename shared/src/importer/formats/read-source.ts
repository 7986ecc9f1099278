import type { ImportFormat } from '../../protocol/imports.ts';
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

/** A format is XML, JSON or plain text. The last two give undefined for a file of another format. */
interface Reader {
  /** By the tag of the top element. */
  xml?: Record<string, (root: Element) => Source>;
  json?: (value: unknown) => Source | undefined;
  text?: (text: string) => Source | undefined;
}

/** They are tried in turn. CSV takes any plain text, so it comes last. */
const READERS: Record<ImportFormat, Reader> = {
  geojson: { json: (value) => (isGeoJson(value) ? readGeoJson(value) : undefined) },
  kml: { xml: { kml: readKml, document: readKml, folder: readKml, placemark: readKml } },
  gpx: { xml: { gpx: readGpx } },
  svg: { xml: { svg: readSvg } },
  csv: { text: readCsvSource },
};

const XML_READERS = new Map(Object.values(READERS).flatMap(({ xml = {} }) => Object.entries(xml)));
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
  if (text.trimStart().startsWith('<')) return readXml(parseXml(text));
  if (LOOKS_LIKE_JSON.test(text) || text.includes('"coordinates":')) return readJson(parseJson(text));
  return firstSource((reader) => reader.text?.(text));
}

function readXml(roots: Element[]): Source {
  const known = roots.filter(({ tag }) => XML_READERS.has(tag));
  if (known.length > 1)
    throw new TrackFileError('a second file begins here. Give one at a time.', `Line ${known[1].line}`);
  const read = XML_READERS.get(known.at(0)?.tag ?? '');
  if (!read) throw foreignXml(roots.at(0)?.tag ?? '');
  return read(known[0]);
}

function readJson(value: unknown): Source | undefined {
  const source = firstSource((reader) => reader.json?.(value));
  const isTrack = typeof value === 'object' && value !== null && 'version' in value && 'points' in value;
  if (!source && !isTrack) throw foreignJson(value);
  return source;
}

function firstSource(read: (reader: Reader) => Source | undefined): Source | undefined {
  for (const reader of Object.values(READERS)) {
    const source = read(reader);
    if (source) return source;
  }
  return undefined;
}
