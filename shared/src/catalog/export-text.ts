import { trackSvg } from '../pictures/track-svg.ts';
import type { ExportFormat } from '../protocol/tracks.ts';
import { buildTrack } from '../track/build-track.ts';
import { trackToCsv, trackToJson } from '../track/files/write-track.ts';
import type { TrackData } from '../track/track-data.ts';

/** For a PNG, this is the SVG that the host draws it from. */
export function exportText(data: TrackData, format: ExportFormat): string {
  if (format === 'csv') return trackToCsv(data);
  return format === 'json' ? trackToJson(data) : trackSvg(buildTrack(data));
}
