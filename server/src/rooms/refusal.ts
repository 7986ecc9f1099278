import type { Logger } from 'pino';
import type { Refusal } from '../../../shared/src/protocol/messages.ts';
import { PoolBusyError } from '../../../shared/src/generator/errors.ts';

/** A client asked for something that it cannot have. The message is fit to show to a player. */
export class RefusalError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** What to tell a client about an error. One that is not the client's doing is logged, and its details kept back. */
export function refusalOf(error: unknown, log: Logger): Refusal {
  if (error instanceof RefusalError) return { code: error.code, message: error.message };
  if (error instanceof PoolBusyError) return { code: 'busy', message: error.message };
  log.error({ err: error }, 'a room could not do as asked');
  return { code: 'internal', message: 'Something went wrong on the server. Try again.' };
}
