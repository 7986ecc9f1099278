import type { ExportFormat } from '../../../shared/src/protocol/tracks.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { readTrack, TrackFileError } from '../../../shared/src/track/files/read-track.ts';
import { trackToCsv, trackToJson } from '../../../shared/src/track/files/write-track.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { svgToPng } from '../pictures/png.ts';
import { trackSvg } from '../pictures/track-svg.ts';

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
  if (format === 'csv') return trackToCsv(data);
  if (format === 'json') return trackToJson(data);
  const svg = trackSvg(buildTrack(data));
  return format === 'svg' ? svg : svgToPng(svg);
}
