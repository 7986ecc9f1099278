import type { Remote } from 'comlink';
import type { CarModel } from '../../../../shared/src/cars/car-model.ts';
import type { NoTrack } from '../../../../shared/src/catalog/jobs.ts';
import type { TrackJobs } from '../../../../shared/src/catalog/parts.ts';
import { unlessRefused, type Upload, type UploadResult } from '../../../../shared/src/catalog/uploads.ts';
import { GenerationError } from '../../../../shared/src/generator/errors.ts';
import type { ExportFormat } from '../../../../shared/src/protocol/exports.ts';
import type { Generated, GenerateOptions, Verdict } from '../../../../shared/src/protocol/generator.ts';
import type { ImportedTrack } from '../../../../shared/src/protocol/imports.ts';
import type { Medals } from '../../../../shared/src/protocol/records.ts';
import type { TrackBundle } from '../../../../shared/src/protocol/track-bundle.ts';
import type { RoamPlan } from '../../../../shared/src/roam/plan.ts';
import type { Surfaces } from '../../../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../../../shared/src/track/track-data.ts';
import { randomId } from '../ids.ts';
import type { Ask } from '../open-worker.ts';
import type { Jobs } from './jobs.ts';

type JobWorker = Ask<Jobs>;

/** Gives each job to the next free worker. */
export class JobPool implements TrackJobs {
  private readonly free: JobWorker[];
  private readonly waiting: (() => void)[] = [];

  constructor(workers: JobWorker[]) {
    this.free = workers;
  }

  async generate({ seed = randomId(), ...options }: GenerateOptions, surfaces?: Surfaces): Promise<Generated> {
    const result = await this.run<Generated | NoTrack>((worker) =>
      worker.tryToGenerate({ ...options, seed }, surfaces),
    );
    if ('refusal' in result) throw new GenerationError(result.refusal, result);
    return result;
  }

  async read(upload: Upload): Promise<TrackData | ImportedTrack> {
    return unlessRefused(await this.run<UploadResult>((worker) => worker.tryToReadUpload(upload)));
  }

  write(track: TrackData, format: ExportFormat): Promise<string> {
    return this.run((worker) => worker.exportText(track, format));
  }

  validate(track: TrackData, surfaces?: Surfaces): Promise<Verdict> {
    return this.run((worker) => worker.validate(track, surfaces));
  }

  racingLine(track: TrackData, surfaces?: Surfaces, car?: CarModel): Promise<number[]> {
    return this.run((worker) => worker.lineOf(track, surfaces, car));
  }

  roamPlan(bundle: TrackBundle): Promise<RoamPlan> {
    return this.run((worker) => worker.roamPlanOf(bundle));
  }

  medals(track: TrackData, surfaces?: Surfaces, car?: CarModel): Promise<Medals> {
    return this.run((worker) => worker.medalsOf(track, surfaces, car));
  }

  private async run<Result>(job: (worker: Remote<Jobs>) => Promise<Result>): Promise<Result> {
    let worker: JobWorker | undefined;
    while (!(worker = this.free.pop())) await new Promise<void>((wake) => this.waiting.push(wake));
    try {
      return await worker(job);
    } finally {
      this.free.push(worker);
      this.waiting.shift()?.();
    }
  }
}
