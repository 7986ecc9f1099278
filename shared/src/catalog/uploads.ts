import { z } from 'zod';
import { importOptions } from '../importer/options.ts';
import type { ImportedTrack, ImportFile, ImportHints, ImportOptions } from '../protocol/imports.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../track/files/limits.ts';
import { TrackFileError, tryToRead } from '../track/files/read-track.ts';
import { DEFAULT_SURFACES, type Surfaces } from '../track/surfaces.ts';
import type { TrackData } from '../track/track-data.ts';
import { checked, HttpError } from './http-error.ts';
import type { CatalogParts } from './parts.ts';
import { nameQuery } from './queries.ts';
import { surfacesOf } from './track-checks.ts';

// Every runtime has these, but TypeScript declares them only for the DOM and for Node.
type FormValue = string | { name: string; arrayBuffer(): Promise<ArrayBuffer> };
declare const Response: new (
  body: Uint8Array,
  init: object,
) => { formData(): Promise<{ values(): Iterable<FormValue> }> };

/** A request's file, or its form of one or two, as it is handed to a worker. */
export interface Upload {
  bytes: Uint8Array;
  name?: string;
  /** Undefined where a track file is to be read as it is. */
  options?: ImportOptions;
  surfaces: Map<string, Surfaces>;
}

export type UploadResult = TrackData | ImportedTrack | ({ refusal: string } & ImportHints);

/** Two files, and a form's own lines. */
export const MAX_FORM_BYTES = 2 * MAX_FILE_BYTES + 4096;

const FORM_START = /^--([\w'()+,./:=?-]{1,70})\r\ncontent-/i;
const OPTION_NAMES = Object.keys(importOptions.shape);
const mendQuery = nameQuery.extend({ mend: z.stringbool().default(false) });

export function uploadOf(bytes: Uint8Array, query: object, themes: CatalogParts['themes']): Upload {
  if (bytes.length > MAX_FILE_BYTES && !boundaryOf(bytes)) throw new HttpError(413, 'too_large', TOO_LARGE);
  const { name, mend } = checked(mendQuery, query);
  const given = Object.entries(query).filter(([key]) => OPTION_NAMES.includes(key));
  const options = checked(importOptions, Object.fromEntries(given));
  if (options.theme !== undefined) surfacesOf(themes, options.theme);
  const surfaces = new Map([...themes].map(([theme, { surfaces: own }]) => [theme, own]));
  return { bytes, name, options: mend || given.length > 0 ? options : undefined, surfaces };
}

/** A track file is read as it is, unless there are options. Anything else goes to the importer. */
export async function tryToReadUpload({ bytes, name, options, surfaces }: Upload): Promise<UploadResult> {
  const boundary = boundaryOf(bytes);
  const read = options || boundary ? undefined : tryToRead(bytes, name);
  if (read) return read;
  const { importTrack } = await import('../importer/import-track.ts');
  try {
    const files = boundary ? await filesOfForm(bytes, boundary, name) : [{ bytes, name }];
    return importTrack(files, options ?? {}, (theme) => surfaces.get(theme) ?? DEFAULT_SURFACES);
  } catch (error) {
    if (!(error instanceof TrackFileError)) throw error;
    const { message, loops, scale } = error as TrackFileError & ImportHints;
    return { refusal: message, loops, scale };
  }
}

export function unlessRefused(result: UploadResult): TrackData | ImportedTrack {
  if (!('refusal' in result)) return result;
  const { refusal, ...hints } = result;
  throw new HttpError(400, 'bad_track_file', refusal, hints);
}

export function trackIn(read: TrackData | ImportedTrack): TrackData {
  return 'verdict' in read ? read.track : read;
}

/** Found in the body, since the static build's requests have no headers. */
function boundaryOf(body: Uint8Array): string | undefined {
  return FORM_START.exec(String.fromCharCode(...body.subarray(0, 100)))?.[1];
}

async function filesOfForm(body: Uint8Array, boundary: string, name: string | undefined): Promise<ImportFile[]> {
  const headers = { 'Content-Type': `multipart/form-data; boundary="${boundary}"` };
  const form = await new Response(body, { headers }).formData().catch(() => undefined);
  const values = [...(form?.values() ?? [])];
  const files = values.filter((value) => typeof value !== 'string');
  if (files.length < values.length || files.length < 1 || files.length > 2) {
    throw new TrackFileError('a form holds one file, or one for each edge, and nothing else. Options go in the query.');
  }
  return Promise.all(
    files.map(async (file) => ({ bytes: new Uint8Array(await file.arrayBuffer()), name: name ?? file.name })),
  );
}
