import { exportText } from '../../../shared/src/exporter/export-text.ts';
import type { ExportFormat } from '../../../shared/src/protocol/exports.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { svgToPng } from './png.ts';

export async function exportFile(data: TrackData, format: ExportFormat): Promise<string | Uint8Array> {
  const text = await exportText(data, format);
  return format === 'png' ? svgToPng(text) : text;
}
