import { z } from 'zod';
import { IMPORT_RANGES, LONGEST_PICK, type ImportHints, type LoopChoice } from '../protocol/imports.ts';
import { TrackFileError } from '../track/files/track-file-error.ts';
import { THEME_NAME } from '../track/track-data.ts';

function numberIn({ least, most }: { least: number; most: number }): z.ZodOptional<z.ZodType<number>> {
  const message = `Give a number from ${least} to ${most}.`;
  // A query has only text.
  const parsed = (value: unknown): unknown =>
    typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return z.preprocess(parsed, z.number(message).min(least, message).max(most, message)).optional();
}

const pickMessage = `Give a loop's name or number, in 1 to ${LONGEST_PICK} characters.`;

export const importOptions = z
  .strictObject({
    scale: numberIn(IMPORT_RANGES.scale),
    length: numberIn(IMPORT_RANGES.length),
    width: numberIn(IMPORT_RANGES.width),
    pick: z.string(pickMessage).trim().min(1, pickMessage).max(LONGEST_PICK, pickMessage).optional(),
    theme: z.string().regex(THEME_NAME, 'Give the name of a theme.').optional(),
  })
  .refine(({ scale, length }) => scale === undefined || length === undefined, 'Give a scale or a length, not both.');

/** A file that would import with other options. */
export class ImportError extends TrackFileError implements ImportHints {
  readonly loops?: LoopChoice[];
  readonly scale?: number;

  constructor(cause: string, { loops, scale }: ImportHints) {
    super(cause);
    this.loops = loops;
    this.scale = scale;
  }
}
