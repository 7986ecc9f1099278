import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { readTrack } from '../../shared/src/track/files/read-track.ts';
import { withLine, type LinedTrack } from './bot-races.ts';

/** For benchmarks: those in the folder that CIRCUITS_DIR names, or none. */
export function realCircuits(): LinedTrack[] {
  if (!process.env.CIRCUITS_DIR) {
    console.log(' Set CIRCUITS_DIR to race the real circuits too.');
    return [];
  }
  const folder = join(process.env.CIRCUITS_DIR, 'tracks');
  const files = readdirSync(folder).filter((name) => name.endsWith('.csv'));
  return files.map((name) => withLine(buildTrack(readTrack(readFileSync(join(folder, name)), name))));
}
