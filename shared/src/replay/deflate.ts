import { DAMAGED, ReplayError } from './replay.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Pieces are made only as they are wanted, and Node compresses each on another thread, so nothing waits long. */
export function deflate(pieces: Iterator<Bytes, void>): Promise<Bytes> {
  return transform(pieces, new CompressionStream('deflate'), Infinity);
}

/** Gives up as soon as the result passes `mostBytes`. The format's checksum finds damage. */
export function inflate(bytes: Bytes, mostBytes: number): Promise<Bytes> {
  return transform(slices(bytes), new DecompressionStream('deflate'), mostBytes).catch(() => {
    throw new ReplayError(DAMAGED);
  });
}

export function joinBytes(pieces: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => (joined.set(piece, at), at + piece.length), 0);
  return joined;
}

/** A browser inflates all of a slice at once, and it can grow a thousandfold. */
const SLICE_BYTES = 16_384;

function* slices(bytes: Bytes): Generator<Bytes, void> {
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) yield bytes.subarray(at, at + SLICE_BYTES);
}

async function transform(pieces: Iterator<Bytes, void>, codec: CompressionStream, mostBytes: number): Promise<Bytes> {
  const source = new ReadableStream<Bytes>({
    pull(controller) {
      const piece = pieces.next();
      if (piece.done) controller.close();
      else controller.enqueue(piece.value);
    },
  });
  const reader = source.pipeThrough<Uint8Array>(codec).getReader();
  const results: Uint8Array[] = [];
  let total = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    results.push(read.value);
    total += read.value.length;
    if (total <= mostBytes) continue;
    await reader.cancel();
    throw new RangeError('The data is longer than it should be.');
  }
  return joinBytes(results);
}
