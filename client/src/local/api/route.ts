import type { CatalogParts } from '../../../../shared/src/catalog/parts.ts';
import type { JobPool } from '../jobs/job-pool.ts';
import type { LocalRecords } from '../store/local-records.ts';
import type { LocalTracks } from '../store/local-tracks.ts';
import type { Tables } from '../store/tables.ts';

export interface LocalParts extends CatalogParts {
  pool: JobPool;
  store: CatalogParts['store'] & { tracks: LocalTracks; records: LocalRecords; tables: Tables };
}

export interface ApiRequest {
  method: string;
  /** A path with its query. */
  url: string;
  body: Uint8Array;
}

export interface ApiAnswer {
  status: number;
  body: string | Uint8Array<ArrayBuffer>;
  /** The body is an SVG, which only a page can draw. */
  wantsPng?: boolean;
}

export interface RouteRequest {
  /** What the route's pattern caught. */
  params: string[];
  query: Record<string, string>;
  body: Uint8Array;
}

/** The pattern is matched against the method, a space, and the path after `/api`. */
export type Route = [pattern: RegExp, answer: (request: RouteRequest) => ApiAnswer | Promise<ApiAnswer>];

export function json(body: unknown, status = 200): ApiAnswer {
  return { status, body: JSON.stringify(body) };
}

export function jsonOf({ body }: RouteRequest): unknown {
  return body.length === 0 ? {} : JSON.parse(new TextDecoder().decode(body));
}
