import { deflate, inflate, joinBytes, type Bytes } from './deflate.ts';
import { unpackPoses } from './pack-poses.ts';
import { readHeader } from './read-header.ts';
import {
  DAMAGED,
  MAX_REPLAY_BYTES,
  REPLAY_FORMAT_VERSION,
  ReplayError,
  type Replay,
  type ReplayHeader,
} from './replay.ts';

const MAGIC = 'HAIRPIN\n';
const VERSION_AT = 8;
const HEADER_LENGTH_AT = 10;
const HEADER_AT = 14;
const MOST_HEADER_BYTES = 4 * 1024 * 1024;

/** The poses come from `packPoses`, so that a server can keep them packed and still give today's names. */
export async function encodeReplay(header: ReplayHeader, packedPoses: Uint8Array): Promise<Bytes> {
  const packedHeader = await deflate([new TextEncoder().encode(JSON.stringify(header))].values());
  const start = new Uint8Array(HEADER_AT);
  new TextEncoder().encodeInto(MAGIC, start);
  const view = new DataView(start.buffer);
  view.setUint16(VERSION_AT, oldestVersionFor(header));
  view.setUint32(HEADER_LENGTH_AT, packedHeader.length);
  return joinBytes([start, packedHeader, packedPoses]);
}

/** A race that the first format can describe is written in it, so that programs which read only that go on working. */
function oldestVersionFor({ track, car, weather, hasStops, items, isElimination }: ReplayHeader): number {
  return track.version > 1 || car || weather || hasStops || items || isElimination ? REPLAY_FORMAT_VERSION : 1;
}

/** Opens a replay or a ghost, from anywhere. Whatever is wrong with it, it fails with a `ReplayError`. */
export async function decodeReplay(file: Bytes): Promise<Replay> {
  if (String.fromCharCode(...file.subarray(0, VERSION_AT)) !== MAGIC) {
    throw new ReplayError('This file is not a Hairpin replay.');
  }
  if (file.length <= HEADER_AT) throw new ReplayError(DAMAGED);
  const view = new DataView(file.buffer, file.byteOffset);
  const version = view.getUint16(VERSION_AT);
  if (version > REPLAY_FORMAT_VERSION) {
    throw new ReplayError(
      `This replay is in format version ${version}, which is newer than the version ${REPLAY_FORMAT_VERSION} that this Hairpin reads. Update Hairpin.`,
    );
  }
  if (file.length > MAX_REPLAY_BYTES)
    throw new ReplayError(`A replay may be at most ${MAX_REPLAY_BYTES / 2 ** 20} MB.`);
  const posesAt = HEADER_AT + view.getUint32(HEADER_LENGTH_AT);
  if (version === 0 || posesAt >= file.length) throw new ReplayError(DAMAGED);
  const header = readHeader(
    new TextDecoder().decode(await inflate(file.subarray(HEADER_AT, posesAt), MOST_HEADER_BYTES)),
  );
  const carCount = header.cars.length;
  return { ...header, carCount, values: await unpackPoses(file.subarray(posesAt), header.frames, carCount) };
}
