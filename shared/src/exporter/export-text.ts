import { trackSvg } from '../pictures/track-svg.ts';
import type { ExportFormat } from '../protocol/exports.ts';
import { buildTrack } from '../track/build-track.ts';
import { trackToCsv, trackToJson } from '../track/files/write-track.ts';
import type { TrackData } from '../track/track-data.ts';

/** The large and seldom used are loaded on demand. */
const WRITERS: Record<ExportFormat, (data: TrackData) => string | Promise<string>> = {
  csv: trackToCsv,
  json: trackToJson,
  svg: (data) => trackSvg(buildTrack(data)),
  png: (data) => trackSvg(buildTrack(data)),
  geojson: async (data) => (await import('./track-to-geojson.ts')).trackToGeoJson(buildTrack(data)),
  torcs: async (data) => (await import('./torcs/track-to-torcs.ts')).trackToTorcs(buildTrack(data)),
};

/** For a PNG, this is the SVG that the host draws it from. */
export async function exportText(data: TrackData, format: ExportFormat): Promise<string> {
  return WRITERS[format](data);
}
