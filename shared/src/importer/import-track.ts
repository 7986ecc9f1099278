import { validateTrack } from '../generator/validate.ts';
import type { ImportedTrack, ImportFile, ImportOptions } from '../protocol/imports.ts';
import { buildTrack } from '../track/build-track.ts';
import { checkLap } from '../track/files/check-lap.ts';
import { readTrack, tryToRead } from '../track/files/read-track.ts';
import { TrackFileError } from '../track/files/track-file-error.ts';
import type { Surfaces } from '../track/surfaces.ts';
import type { TrackData } from '../track/track-data.ts';
import { openFile, readSource } from './formats/read-source.ts';
import { mendTrack } from './mending/mend-track.ts';
import { resizedTrack, trackOfLap } from './shape-track.ts';
import { asEdge, sizedLapOf } from './sized-lap.ts';
import type { Source } from './source.ts';

/**
 * A drivable track from a map, log, drawing or table: one file, or one for each edge. `options` have been checked.
 * Throws `TrackFileError`. A lap that cannot be mended comes back with a verdict that says why.
 */
export function importTrack(
  files: readonly ImportFile[],
  options: ImportOptions,
  surfacesOf: (theme: string) => Surfaces,
): ImportedTrack {
  const themed = (data: TrackData): TrackData => ({ ...data, theme: options.theme ?? data.theme });
  const mended = (data: TrackData, notes: string[]): ImportedTrack => {
    const before = themed(data);
    checkLap(before, '');
    return { ...mendTrack(before, surfacesOf(before.theme)), before, notes };
  };
  const fromSources = (sources: Source[]): ImportedTrack => {
    const { data, notes } = trackOfLap(sizedLapOf(sources, options), sources[0].name, files[0].name, options.width);
    return mended(data, notes);
  };
  if (files.length === 2) return fromSources(files.map(({ bytes }, i) => asEdge(i, () => edgeIn(openFile(bytes)))));

  const bytes = openFile(files[0].bytes);
  const source = readSource(bytes);
  if (!source) return mended(resizedTrack(readTrack(bytes, files[0].name), options), []);

  // A table that is a sound track file already stays the very same track.
  const isUnchanged = source.units === 'metres' && !source.areEdges && (options.scale ?? options.length) === undefined;
  const read = isUnchanged ? tryToRead(bytes, files[0].name) : undefined;
  const track = read && themed(resizedTrack(read, options));
  const verdict = track && validateTrack(buildTrack(track, surfacesOf(track.theme)));
  return track && verdict?.valid ? { track, verdict, before: track, mends: [], notes: [] } : fromSources([source]);
}

function edgeIn(bytes: Uint8Array): Source {
  const source = readSource(bytes);
  if (!source) throw new TrackFileError('this is a whole track, not one edge. Import it alone.');
  return source;
}
