import type { Logger } from 'pino';
import { RefusalError } from '../../../shared/src/game/refusal.ts';
import type { Refusal } from '../../../shared/src/protocol/messages.ts';
import { PoolBusyError } from '../workers/pool.ts';

/** What to tell a client about an error. One that is not the client's doing is logged, and its details kept back. */
export function refusalOf(error: unknown, log: Logger): Refusal {
  if (error instanceof RefusalError) return { code: error.code, message: error.message };
  if (error instanceof PoolBusyError) return { code: 'busy', message: error.message };
  log.error({ err: error }, 'a room could not do as asked');
  return { code: 'internal', message: 'Something went wrong on the server. Try again.' };
}
