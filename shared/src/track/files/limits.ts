export const MAX_FILE_BYTES = 5 * 1024 * 1024;
export const TOO_LARGE = `A track file may be at most ${MAX_FILE_BYTES / 2 ** 20} MB.`;
export const MAX_FILE_POINTS = 100_000;
export const MIN_POINTS = 3;
export const MIN_LAP_M = 100;
export const MAX_LAP_M = 30_000;
/** From the centre line to one edge of the road. */
export const MAX_SIDE_M = 30;
/** Beyond any map projection. */
export const MAX_COORDINATE_M = 1e8;
export const MAX_CROSSINGS = 32;
