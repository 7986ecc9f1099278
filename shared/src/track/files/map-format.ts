import { decodeText } from './decode-text.ts';

const SNIFFED_BYTES = 4096;
const TEXT_SIGNS: [format: string, sign: RegExp][] = [
  ['a GPX file', /<(\w+:)?gpx[\s>]/],
  ['a KML file', /<(\w+:)?(kml|Placemark)[\s>]/],
  ['an SVG drawing', /<(!DOCTYPE |\w+:)?svg[\s>]/],
  ['a GeoJSON file', /"type"\s*:\s*"(Feature|Geometry|(Multi)?(LineString|Polygon))|"coordinates"\s*:/],
  ['a table of two edges', /^.{0,400}\b(x\w{0,3}[ _]?(left|inner)|(left|inner)\w{0,7}[ _]?x)/im],
];

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** What a file is, if it looks like one that only the importer reads. Its readers are too large to load for a message. */
export function mapFormatOf(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (isGzip(bytes)) return 'a packed file';
  if (isZip(bytes)) {
    // A zip archive lists its files at its end.
    const names = String.fromCharCode(...head, ...bytes.subarray(-SNIFFED_BYTES));
    return /\.kml/i.test(names) ? 'a KMZ file' : undefined;
  }
  try {
    const text = decodeText(head);
    return TEXT_SIGNS.find(([, sign]) => sign.test(text))?.[0];
  } catch {
    return undefined;
  }
}
