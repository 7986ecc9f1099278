import { Protocol } from '@colyseus/core';

/** The size of each field of `ControlsInput`. */
const INPUT_FIELD_BYTES = [4, 1, 1, 1, 1, 1];
/** The rest of a field's first byte is its index. */
const SET_BIT = 0x80;

/** Whether a frame is of a kind that the game's clients send. Colyseus's readers of the others trust their lengths. */
export function isKnownFrame(frame: Uint8Array): boolean {
  switch (frame[0]) {
    case Protocol.ROOM_INPUT_RELIABLE:
      return isWholeInput(frame);
    case Protocol.JOIN_ROOM:
    case Protocol.LEAVE_ROOM:
    case Protocol.ROOM_DATA:
    case Protocol.ROOM_REQUEST:
    case Protocol.PING:
      return true;
    default:
      return false;
  }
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
