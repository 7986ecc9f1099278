import type { ExportFormat } from '../../../shared/src/protocol/exports.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { exportFile } from '../pictures/export-file.ts';

export { tryToReadUpload as read } from '../../../shared/src/catalog/uploads.ts';

export function write({ data, format }: { data: TrackData; format: ExportFormat }): Promise<string | Uint8Array> {
  return exportFile(data, format);
}
