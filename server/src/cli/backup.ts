import { existsSync, renameSync, rmSync, closeSync, fsyncSync, openSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import type { Command } from 'commander';
import { DATABASE_FILE } from '../store/store.ts';
import { dataOption } from './arguments.ts';
import { CommandError } from './exit.ts';

const BUSY_TIMEOUT_MS = 10_000;

export function addCommand(program: Command): void {
  program
    .command('backup')
    .description('take a consistent copy of the SQLite store, even while a server is using it')
    .argument('<file>', 'where to write the copy, which must not exist yet')
    .addOption(dataOption())
    .action(backup);
}

function backup(file: string, { data }: { data: string }): void {
  const source = join(data, DATABASE_FILE);
  if (process.env.DATABASE_URL) throw new CommandError('DATABASE_URL is set, so the store is PostgreSQL. Use pg_dump.');
  if (!existsSync(source)) throw new CommandError(`there is no store at ${source}. Name its folder with --data.`);
  if (existsSync(resolve(file))) throw new CommandError(`${resolve(file)} already exists. Name a new file.`);
  if (!existsSync(dirname(file))) throw new CommandError(`there is no folder ${dirname(file)}.`);
  // Under another name until it is whole, so that a copy cut short is never taken for a backup.
  const partial = `${resolve(file)}.${process.pid}.partial`;
  try {
    copyDatabase(resolve(source), partial);
    renameSync(partial, file);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new CommandError(`cannot copy ${source} to ${file}: ${(error as Error).message}.`);
  }
  process.stdout.write(`${file}\n`);
}

/** One read transaction, which holds up no writer. */
function copyDatabase(source: string, target: string): void {
  const database = new DatabaseSync(source, { readOnly: true, timeout: BUSY_TIMEOUT_MS });
  try {
    database.prepare('vacuum into ?').run(target);
  } finally {
    database.close();
  }
  const written = openSync(target, 'r+');
  fsyncSync(written);
  closeSync(written);
}
