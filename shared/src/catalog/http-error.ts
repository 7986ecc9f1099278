import type { ZodType } from 'zod';
import { describeIssue } from '../text/checks.ts';

/** Thrown by a route to answer `{error: {code, message, ...details}}`. */
export class HttpError extends Error {
  readonly status: number;
  readonly code: string;
  readonly details: object;

  constructor(status: number, code: string, message: string, details: object = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.details = details;
  }
}

/** A body or query that has passed its schema; otherwise a 400 that names the field. */
export function checked<T>(schema: ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (!result.success) throw new HttpError(400, 'bad_request', describeIssue(result.error));
  return result.data;
}

export function found<Thing>(thing: Thing | undefined, noun: string): Thing {
  if (thing === undefined) throw new HttpError(404, 'not_found', `There is no ${noun} with this id.`);
  return thing;
}
