import { Gunzip, Unzip, UnzipInflate } from 'fflate';
import { IMPORT_ENDINGS } from '../../protocol/imports.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../../track/files/limits.ts';
import { isGzip, isZip } from '../../track/files/map-format.ts';
import { TrackFileError } from '../../track/files/track-file-error.ts';

/** Deflate grows at most a thousandfold, so a bomb is stopped within 4 MB of the limit, whatever size it claims. */
const CHUNK_BYTES = 4096;
const MOST_ENTRIES = 2000;
const READABLE_NAME = new RegExp(`\\.(${IMPORT_ENDINGS.join('|')}|json)$`, 'i');
const MAC_METADATA = /(^|\/)(__MACOSX\/|\._)/;
const FOREIGN_ARCHIVES: [entry: RegExp, cause: string][] = [
  [/^(xl\/|content\.xml$)/, 'this is a workbook. Save the sheet as CSV.'],
  [/\.shp$/i, 'this is a packed shapefile. Save the layer as GeoJSON or KML.'],
];

/** The file inside a KMZ, zip or gzip file, or else the bytes as they are. Nothing is unpacked twice. */
export function unpack(bytes: Uint8Array): Uint8Array {
  if (!isZip(bytes) && !isGzip(bytes)) return bytes;
  try {
    return isZip(bytes) ? unzip(bytes) : gunzip(bytes);
  } catch (error) {
    if (error instanceof TrackFileError) throw error;
    throw new TrackFileError('this packed file is damaged, cut short or locked with a password.');
  }
}

function gunzip(bytes: Uint8Array): Uint8Array {
  const output = new Output();
  feed(new Gunzip((chunk) => output.add(chunk)), bytes);
  return output.bytes();
}

/** As in Google Earth, the first KML file is the one that counts. */
function unzip(bytes: Uint8Array): Uint8Array {
  const names = entryNames(bytes);
  const readable = names.filter((name) => READABLE_NAME.test(name) && !MAC_METADATA.test(name));
  const kmls = readable.filter((name) => /\.kml$/i.test(name));
  const wanted = kmls.find((name) => name === 'doc.kml') ?? kmls.at(0) ?? (readable.length === 1 ? readable[0] : '');
  if (!wanted) {
    const foreign = FOREIGN_ARCHIVES.find(([entry]) => names.some((name) => entry.test(name)));
    throw new TrackFileError(foreign?.[1] ?? 'this zip archive holds no KML file. Unpack it, and give one file.');
  }
  const output = new Output();
  let state = 'sought';
  const archive = new Unzip((entry) => {
    if (entry.name !== wanted || state !== 'sought') return;
    state = 'begun';
    entry.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      output.add(chunk);
      if (isLast) state = 'whole';
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  feed(archive, bytes);
  if (state !== 'whole') throw new Error('The entry has no end.');
  return output.bytes();
}

function entryNames(bytes: Uint8Array): string[] {
  const names: string[] = [];
  const archive = new Unzip(({ name }) => {
    if (names.push(name) > MOST_ENTRIES) throw new TrackFileError(`an archive may hold at most ${MOST_ENTRIES} files.`);
  });
  feed(archive, bytes);
  return names;
}

function feed(stream: { push(chunk: Uint8Array, isLast: boolean): void }, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  }
}

class Output {
  readonly #buffer = new Uint8Array(MAX_FILE_BYTES);
  #length = 0;

  add(chunk: Uint8Array): void {
    if (this.#length + chunk.length > MAX_FILE_BYTES) throw new TrackFileError(`it unpacks to too much. ${TOO_LARGE}`);
    this.#buffer.set(chunk, this.#length);
    this.#length += chunk.length;
  }

  bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }
}
