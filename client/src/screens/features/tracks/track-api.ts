import type { Generated, GenerateOptions, RejectedCandidate } from '../../../../../shared/src/protocol/generator.ts';
import type { CheckedTrack, ExportFormat, TrackAnswer } from '../../../../../shared/src/protocol/tracks.ts';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import { fetchSigned, sendName } from '../player/identity.ts';

/** A request that failed, with a message fit to show. */
export class Refusal extends Error {
  /** The candidates that the generator tried before it gave up. */
  readonly rejected: RejectedCandidate[];

  constructor(
    message = 'The server is not answering. Check your connection and try again.',
    rejected?: RejectedCandidate[],
  ) {
    super(message);
    this.rejected = rejected ?? [];
  }
}

/** The page of a stored track. `name` picks among the names that it was saved under. */
export function trackAddress(id: string, name?: string): string {
  return `/track/${encodeURIComponent(id)}${nameQuery(name)}`;
}

export function trackUrl(id: string, name?: string, format?: ExportFormat): string {
  return `/api/tracks/${encodeURIComponent(id)}${format ? `.${format}` : ''}${nameQuery(name)}`;
}

export function nameQuery(name?: string, separator = '?'): string {
  return name ? separator + new URLSearchParams({ name }).toString() : '';
}

export function previewTrack(options: GenerateOptions): Promise<Generated> {
  return postForJson('preview', options);
}

export function checkTrack(track: TrackData): Promise<CheckedTrack> {
  return postForJson('check', track);
}

export function checkFile(file: File): Promise<CheckedTrack> {
  return postForJson(`check${nameQuery(file.name)}`, file);
}

export function storeTrack(track: TrackData): Promise<TrackAnswer> {
  return postForJson('import', track);
}

/** Signed, so that it is listed on the player's page. */
export async function saveTrack(id: string, name: string): Promise<TrackAnswer> {
  await sendName();
  return fetchSigned('POST', `/api/tracks/${id}/save`, { name });
}

export async function exportTrack(track: TrackData, format: ExportFormat): Promise<Blob> {
  return (await post(`export?format=${format}`, track)).blob();
}

async function postForJson<Answer>(path: string, body: object): Promise<Answer> {
  return (await post(path, body)).json() as Promise<Answer>;
}

async function post(path: string, body: object): Promise<Response> {
  const request = { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(`/api/tracks/${path}`, request).catch(() => undefined);
  if (response?.ok) return response;
  const answer = (await response?.json().catch(() => undefined)) as
    { error?: { message?: string }; rejected?: RejectedCandidate[] } | undefined;
  throw new Refusal(answer?.error?.message, answer?.rejected);
}
