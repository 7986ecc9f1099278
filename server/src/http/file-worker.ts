import { exportText } from '../../../shared/src/catalog/export-text.ts';
import { tryToRead } from '../../../shared/src/catalog/jobs.ts';
import type { ExportFormat } from '../../../shared/src/protocol/tracks.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { svgToPng } from '../pictures/png.ts';

export function read({ bytes, fileName }: { bytes: Uint8Array; fileName?: string }): TrackData | { refusal: string } {
  return tryToRead(bytes, fileName);
}

export async function write({ data, format }: { data: TrackData; format: ExportFormat }): Promise<string | Uint8Array> {
  const text = exportText(data, format);
  return format === 'png' ? svgToPng(text) : text;
}
