import { TrackFileError } from './track-file-error.ts';

// Every runtime has it, but TypeScript declares it only for the DOM and for Node.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

const SNIFFED_BYTES = 400;

/** A file's text, with no byte-order mark and with \n for every line end. */
export function decodeText(bytes: Uint8Array, encoding = encodingOf(bytes)): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.startsWith('PK\u0003\u0004')) {
    throw new TrackFileError('this is a workbook or a zip archive. Save the sheet as CSV.');
  }
  if (text.includes('\0')) throw new TrackFileError('this is not UTF-8 or UTF-16 text. Give a CSV or JSON track file.');
  // Files that were joined or saved twice hold further marks, and DOS tools end theirs with Ctrl-Z.
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\u001a', '')
    .replace(/\r\r?\n|\r/g, '\n');
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows as a zero beside each digit.
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zerosAt = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > head.length / 4) return 'utf-16le';
  return zerosAt(0) > head.length / 4 ? 'utf-16be' : 'utf-8';
}
