import { lineOf, medalsOf, roamPlanOf, tryToGenerate } from '../../../../shared/src/catalog/jobs.ts';
import { tryToReadUpload } from '../../../../shared/src/catalog/uploads.ts';
import { exportText } from '../../../../shared/src/exporter/export-text.ts';
import { validateTrack } from '../../../../shared/src/generator/validate.ts';
import type { Verdict } from '../../../../shared/src/protocol/generator.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import type { Surfaces } from '../../../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../../../shared/src/track/track-data.ts';

/** The work that would hold up a tick. */
export const JOBS = {
  tryToGenerate,
  tryToReadUpload,
  exportText,
  roamPlanOf,
  lineOf,
  medalsOf,
  validate: (data: TrackData, surfaces?: Surfaces): Verdict => validateTrack(buildTrack(data, surfaces)),
};

export type Jobs = typeof JOBS;
