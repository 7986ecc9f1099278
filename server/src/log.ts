import { format } from 'node:util';
import { pino, type Logger } from 'pino';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** One JSON object a line, on stderr. */
export function createLog(level: LogLevel): Logger {
  return pino({ level }, process.stderr);
}

/** Colyseus reports routine events, such as a refused join, as errors with a stack; they belong at debug level. */
export function colyseusLogger(log: Logger): Record<string, (...parts: unknown[]) => void> {
  const debug = (...parts: unknown[]): void => log.debug({ from: 'colyseus' }, format(...parts));
  const warn = (...parts: unknown[]): void => log.warn({ from: 'colyseus' }, format(...parts));
  return { trace: debug, debug, info: debug, warn, error: debug };
}
