import type { RequestHandler } from 'express';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import type { AddressOf } from './address.ts';

/** The work for a client that hangs up goes on, so its place is kept a while. */
const ABANDONED_MS = 10_000;

/** Keeps one address from filling the generator's queue, or the memory with uploads. */
export function limitAtOnce(most: number, addressOf: AddressOf): RequestHandler {
  const underWay = new Map<string, number>();
  const count = (address: string, change: number): void => {
    const total = (underWay.get(address) ?? 0) + change;
    if (total === 0) underWay.delete(address);
    else underWay.set(address, total);
  };
  return (request, response, next) => {
    const address = addressOf(request);
    if ((underWay.get(address) ?? 0) >= most) {
      throw new HttpError(429, 'busy', `At most ${most} tracks at once from one address. Try again in a moment.`);
    }
    count(address, 1);
    response.once('close', () => {
      if (response.writableEnded) count(address, -1);
      else setTimeout(count, ABANDONED_MS, address, -1).unref();
    });
    next();
  };
}
