import type { RequestHandler } from 'express';
import { rateLimit, type Options } from 'express-rate-limit';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import type { AddressOf } from './address.ts';

export function limitRate(
  perMinute: number,
  what: string,
  addressOf: AddressOf,
  more?: Partial<Options>,
): RequestHandler {
  const message = `At most ${perMinute} ${what} a minute from one address. Wait a moment.`;
  return rateLimit({
    windowMs: 60_000,
    limit: perMinute,
    keyGenerator: addressOf,
    standardHeaders: true,
    legacyHeaders: false,
    handler: (_request, _response, next) => next(new HttpError(429, 'too_many_requests', message)),
    ...more,
  });
}
