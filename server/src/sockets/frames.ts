import { Protocol } from '@colyseus/core';
import { decode } from '@colyseus/schema';

/** The size of each field of `ControlsInput`. */
const INPUT_FIELD_BYTES = [4, 1, 1, 1, 1, 1, 1];
/** The rest of a field's first byte is its index. */
const SET_BIT = 0x80;
/** The first byte of an empty string, to which a length of up to 31 is added. */
const SHORT_STRING = 0xa0;

/** Whether a frame is of a kind that the game's clients send. Colyseus's readers of the others trust their lengths. */
export function isKnownFrame(frame: Uint8Array): boolean {
  switch (frame[0]) {
    case Protocol.ROOM_INPUT_RELIABLE:
      return isWholeInput(frame);
    case Protocol.ROOM_DATA:
      return hasPlainType(frame, 1);
    case Protocol.ROOM_REQUEST:
      return hasPlainType(frame, afterRequestId(frame));
    case Protocol.JOIN_ROOM:
    case Protocol.LEAVE_ROOM:
    case Protocol.PING:
      return true;
    default:
      return false;
  }
}

function afterRequestId(frame: Uint8Array): number {
  const cursor = { offset: 1 };
  decode.number(frame, cursor);
  return cursor.offset;
}

/** Short and ASCII. The decoder writes to the console about any string that is not UTF-8. */
function hasPlainType(frame: Uint8Array, at: number): boolean {
  const length = frame[at] - SHORT_STRING;
  const type = frame.subarray(at + 1, at + 1 + length);
  return length > 0 && length < 32 && type.length === length && type.every((byte) => byte < 0x80);
}

/** Whole fields and nothing else, so that every value is in range and the decoder has nothing to complain of. */
function isWholeInput(frame: Uint8Array): boolean {
  let at = 1;
  while (at < frame.length) {
    const field = frame[at] & ~SET_BIT;
    if (field >= INPUT_FIELD_BYTES.length) return false;
    at += 1 + INPUT_FIELD_BYTES[field];
  }
  return at === frame.length;
}
