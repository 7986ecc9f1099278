import { Option } from 'commander';
import { CommandError } from './exit.ts';

export function databaseOption(): Option {
  return new Option('--database-url <url>', 'PostgreSQL, in place of SQLite in the data folder').env('DATABASE_URL');
}

/** Undefined if it is empty. Not one of commander's parsers, which would print the password along with the refusal. */
export function serviceUrl(url: string | undefined, variable: string, schemes: readonly string[]): string | undefined {
  if (!url) return undefined;
  if (schemes.includes(URL.parse(url)?.protocol.slice(0, -1) ?? '')) return url;
  throw new CommandError(`${variable} must be a URL such as ${schemes[0]}://user:password@host.`);
}

export function databaseUrlOf({ databaseUrl }: { databaseUrl?: string }): string | undefined {
  return serviceUrl(databaseUrl, 'DATABASE_URL', ['postgres', 'postgresql']);
}
