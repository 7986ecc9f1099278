import { format } from 'node:util';
import { pino, type DestinationStream, type Logger } from 'pino';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A stack that starts in one of these is about a client's malformed frame, which anyone can send at will. */
const FRAME_READERS = /node_modules[\\/](msgpackr[\\/]unpack|ws[\\/]lib[\\/]receiver)|RoomMessages\.on(Data|Request)/;

/** One JSON object a line, on stderr. */
export function createLog(level: LogLevel, destination: DestinationStream = process.stderr): Logger {
  // Database and Redis errors carry the connection or the values that they are about.
  const paths = ['token', '*.token', 'err.client', 'err.command', 'err.detail'];
  return pino({ level, redact: { paths, remove: true } }, destination);
}

/** Colyseus keeps refused joins out of its log, so what it calls an error is a fault, or else a bad frame. */
export function colyseusLogger(parent: Logger): Record<string, (...parts: unknown[]) => void> {
  const log = parent.child({ from: 'colyseus' });
  const debug = (...parts: unknown[]): void => log.debug(format(...parts));
  const warn = (...parts: unknown[]): void => {
    const text = format(...parts);
    // The cluster reports an outage once, where Colyseus reports every attempt to connect.
    log[text.startsWith('RedisPresence') ? 'debug' : 'warn'](text);
  };
  const error = (...parts: unknown[]): void => {
    const text = format(...parts);
    log[FRAME_READERS.test(text) ? 'debug' : 'error'](text);
  };
  return { trace: debug, debug, info: debug, warn, error };
}
