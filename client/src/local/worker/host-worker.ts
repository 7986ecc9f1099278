import { expose } from 'comlink';
import { fillGallery } from '../../../../shared/src/catalog/starter-gallery.ts';
import type { ApiRequest } from '../api/route.ts';
import { JobPool } from '../jobs/job-pool.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { openWorker, type Ask } from '../open-worker.ts';
import { LocalTracks } from '../store/local-tracks.ts';
import { openTables } from '../store/open-tables.ts';
import { pageHost } from './page-host.ts';

/** One more than a player waits for, so that the spare track is in nobody's way. */
const JOB_WORKERS = 2;
const SPARE_TRACKS = 1;

function openJobWorker(): Ask<Jobs> {
  return openWorker<Jobs>(() => new Worker(new URL('../jobs/job-worker.ts', import.meta.url), { type: 'module' }));
}

const pool = new JobPool(Array.from({ length: JOB_WORKERS }, openJobWorker));
// Not awaited here: a message that came before `expose` would be lost.
const opening = openTables().then(async (tables) => {
  const host = pageHost(tables, pool, SPARE_TRACKS);
  if ((await tables.tracks.all()).length === 0) await fillGallery(new LocalTracks(tables));
  return host;
});

const exposed = {
  answer: async (request: ApiRequest) => (await opening).answer(request),
  accept: async (port: MessagePort) => (await opening).accept(port),
};
expose(exposed);

export type HostWorker = typeof exposed;
