import { exportText } from '../../../shared/src/catalog/export-text.ts';
import type { ExportFormat } from '../../../shared/src/protocol/tracks.ts';
import { readTrack, TrackFileError } from '../../../shared/src/track/files/read-track.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { svgToPng } from '../pictures/png.ts';

/** An error loses its class on the way out of a thread, so a refusal is a result. */
export function read({ bytes, fileName }: { bytes: Uint8Array; fileName?: string }): TrackData | { refusal: string } {
  try {
    return readTrack(bytes, fileName);
  } catch (error) {
    if (error instanceof TrackFileError) return { refusal: error.message };
    throw error;
  }
}

export async function write({ data, format }: { data: TrackData; format: ExportFormat }): Promise<string | Uint8Array> {
  const text = exportText(data, format);
  return format === 'png' ? svgToPng(text) : text;
}
