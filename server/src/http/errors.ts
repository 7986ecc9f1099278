import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import type { Metrics } from '../metrics.ts';
import { StoreAwayError } from '../store/dialects/away-error.ts';
import { PoolBusyError } from '../workers/pool.ts';

export function answerErrors(log: Logger, metrics: Metrics): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) return next(error);
    const { status, code, message, details } = asHttpError(error);
    if (status === 500) log.error({ err: error, path: request.path }, 'request failed');
    if (status === 503) log.warn({ err: error, path: request.path }, 'the store is away or full');
    if (status === 429) metrics.refusals.inc({ code });
    // Colyseus's SDK looks for the message at the top.
    const forSdk = request.originalUrl.startsWith('/matchmake/') && { message };
    response.status(status).json({ error: { code, message, ...details }, ...forSdk });
  };
}

function asHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof GenerationError) return new HttpError(422, 'not_drivable', error.message);
  if (error instanceof PoolBusyError) return new HttpError(429, 'busy', error.message);
  if (error instanceof StoreAwayError) {
    return new HttpError(503, 'store_unavailable', 'The store cannot be reached just now. Try again in a moment.');
  }
  // Express and its body parsers mark what is the client's fault with a status.
  const { status, limit } = (error ?? {}) as { status?: number; limit?: number };
  if (status === 413) return new HttpError(413, 'too_large', `The body may be at most ${limit} bytes.`);
  if (status === 404) return new HttpError(404, 'not_found', 'There is nothing at this address.');
  if (status && status >= 400 && status < 500) return new HttpError(status, 'bad_request', (error as Error).message);
  return new HttpError(500, 'internal', 'Something went wrong on the server.');
}
