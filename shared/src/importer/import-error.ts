import type { ImportHints, LoopChoice } from '../protocol/imports.ts';
import { TrackFileError } from '../track/files/track-file-error.ts';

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
