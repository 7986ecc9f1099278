import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { Removals } from '../store/removals.ts';
import { DATABASE_FILE, openStore } from '../store/store.ts';
import { dataOption, textUpTo } from './arguments.ts';
import { CommandError } from './exit.ts';
import { databaseOption, databaseUrlOf } from './service-urls.ts';

interface StoreFlags {
  data: string;
  databaseUrl?: string;
}

const id = textUpTo(64);

export function addCommand(program: Command): void {
  const remove = program.command('remove').description('remove a track, a name or a record from the store, for good');
  const kind = (name: string, description: string): Command =>
    remove.command(name).description(description).addOption(dataOption()).addOption(databaseOption());

  kind('track', 'a track, with its records, ghosts, replays and likes')
    .argument('<track>', 'the id in its address', id)
    .action((track: string, flags: StoreFlags) => run(flags, `track ${track}`, (from) => from.track(track)));
  kind('name', "a player's name; their records stay")
    .argument('<player>', 'the id in the address of their page', id)
    .action((player: string, flags: StoreFlags) => run(flags, `name of player ${player}`, (from) => from.name(player)));
  kind('record', "a player's best lap on a track, with its ghost")
    .argument('<track>', 'the id in its address', id)
    .argument('<player>', 'the id in the address of their page', id)
    .action((track: string, player: string, flags: StoreFlags) =>
      run(flags, `record of player ${player} on track ${track}`, (from) => from.record(track, player)),
    );
}

async function run(flags: StoreFlags, thing: string, remove: (from: Removals) => Promise<boolean>): Promise<void> {
  const databaseUrl = databaseUrlOf(flags);
  const file = join(flags.data, DATABASE_FILE);
  if (!databaseUrl && !existsSync(file)) {
    throw new CommandError(`there is no store at ${file}. Name its folder with --data.`);
  }
  const fail = (error: Error): never => {
    throw new CommandError(error.message);
  };
  const store = await openStore(flags.data, { databaseUrl }).catch(fail);
  try {
    if (!(await remove(store.remove).catch(fail))) throw new CommandError(`there is no ${thing}.`);
    process.stdout.write(`Removed the ${thing}.\n`);
  } finally {
    await store.close();
  }
}
