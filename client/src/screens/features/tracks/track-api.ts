import type { ExportFormat } from '../../../../../shared/src/protocol/exports.ts';
import type { Generated, GenerateOptions, RejectedCandidate } from '../../../../../shared/src/protocol/generator.ts';
import type { ImportedTrack, ImportHints, ImportOptions } from '../../../../../shared/src/protocol/imports.ts';
import type { CheckedTrack, TrackAnswer } from '../../../../../shared/src/protocol/tracks.ts';
import type { Flip } from '../../../../../shared/src/track/flips.ts';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import { nameQuery } from '../../blocks/browser/addresses.ts';
import { ApiError, fetchBytes, fetchJson } from '../../blocks/browser/api.ts';
import { fetchSigned, sendName } from '../player/identity.ts';

export function trackUrl(id: string, name?: string, format?: ExportFormat): string {
  return `/api/tracks/${encodeURIComponent(id)}${format ? `.${format}` : ''}${nameQuery(name)}`;
}

export function previewTrack(options: GenerateOptions): Promise<Generated> {
  return post('preview', options);
}

/** Of a preview that failed, the candidates that the generator tried before it gave up. */
export function candidatesIn(error: unknown): RejectedCandidate[] | undefined {
  return error instanceof ApiError
    ? (error.body as { rejected?: RejectedCandidate[] } | undefined)?.rejected
    : undefined;
}

export function checkTrack(track: TrackData): Promise<CheckedTrack> {
  return post('check', track);
}

/** One file, or one for each edge. */
export function importFiles(files: readonly File[], options: ImportOptions): Promise<ImportedTrack> {
  const query = new URLSearchParams({ mend: 'true' });
  for (const [name, value] of Object.entries(options)) if (value !== undefined) query.set(name, String(value));
  const body = new FormData();
  for (const file of files) body.append('file', file);
  return fetchJson(`/api/tracks/check?${query}`, { method: 'POST', body });
}

/** Of an import that failed, the options that would work. */
export function hintsIn(error: unknown): ImportHints {
  return (error instanceof ApiError && (error.body as { error?: ImportHints } | undefined)?.error) || {};
}

export function storeTrack(track: TrackData): Promise<TrackAnswer> {
  return post('import', track);
}

export function storeFlipped(id: string, flip: Flip): Promise<TrackAnswer> {
  return post(`${id}/flip`, { flip });
}

/** Signed, so that it is listed on the player's page. */
export async function saveTrack(id: string, name: string): Promise<TrackAnswer> {
  await sendName();
  return fetchSigned('POST', `/api/tracks/${id}/save`, { name });
}

export async function exportTrack(track: TrackData, format: ExportFormat): Promise<Blob> {
  return new Blob([await fetchBytes(`/api/tracks/export?format=${format}`, posting(track))]);
}

function post<Answer>(path: string, body: object): Promise<Answer> {
  return fetchJson(`/api/tracks/${path}`, posting(body));
}

function posting(body: object): RequestInit {
  return { method: 'POST', body: JSON.stringify(body) };
}
