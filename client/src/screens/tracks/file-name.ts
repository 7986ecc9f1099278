import type { ExportFormat } from '../../../../shared/src/protocol/tracks.ts';

/** A name that every file system takes. */
export function fileName(trackName: string, format: ExportFormat): string {
  const words = trackName.match(/[\p{L}\p{M}\p{N}-]+/gu) ?? ['track'];
  return `${words.join('_')}.${format}`;
}
