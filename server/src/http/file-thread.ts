import { Piscina } from 'piscina';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import { unlessRefused, type Upload, type UploadResult } from '../../../shared/src/catalog/uploads.ts';
import type { ExportFormat } from '../../../shared/src/protocol/exports.ts';
import type { ImportedTrack } from '../../../shared/src/protocol/imports.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { workerBeside } from '../threads.ts';

const WORKER = workerBeside(import.meta.url, 'file-worker');
const MAX_TASKS = 32;
const IDLE_MS = 60_000;
const MAX_HEAP_MB = 512;

/** Reads and writes track files off the main thread. It starts on first use. */
export class FileThread {
  readonly #piscina = new Piscina({
    filename: WORKER.href,
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: IDLE_MS,
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  });
  #tasks = 0;

  constructor() {
    // A worker that dies while idle is replaced and no task is lost, but an unheard event would end the process.
    this.#piscina.on('error', (error: Error) => process.emitWarning(error));
  }

  /** Takes the upload's bytes for itself. */
  async read(upload: Upload): Promise<TrackData | ImportedTrack> {
    const { bytes } = upload;
    // Copying a large upload would cost a tick. A small one shares its memory with others, and has to be copied.
    const moved = bytes.length > Buffer.poolSize ? [bytes.buffer as ArrayBuffer] : [];
    return unlessRefused(await this.#run<UploadResult>('read', upload, moved));
  }

  async write(data: TrackData, format: ExportFormat): Promise<Buffer> {
    return Buffer.from(await this.#run<string | Uint8Array>('write', { data, format }));
  }

  /** Unfinished tasks fail. */
  close(): Promise<void> {
    return this.#piscina.destroy();
  }

  async #run<Result>(name: 'read' | 'write', task: object, transferList: ArrayBuffer[] = []): Promise<Result> {
    if (this.#tasks >= MAX_TASKS) {
      throw new HttpError(429, 'busy', 'Too many files are waiting. Try again in a moment.');
    }
    this.#tasks++;
    try {
      return (await this.#piscina.run(task, { name, transferList })) as Result;
    } finally {
      this.#tasks--;
    }
  }
}
