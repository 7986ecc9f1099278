import { ANY_TRACK, geometryFaults } from '../../../shared/src/generator/geometry-checks.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import { CommandError, EXIT_NOT_DRIVABLE } from './exit.ts';
import { loadTrackFile, MAY_BE_MENDED } from './track-file.ts';

/** The track in a file, refused if its geometry has any fault but those with a `tolerated` code. */
export async function loadDrivableTrack(path: string, dataDir: string, tolerated: string[] = []): Promise<Track> {
  const track = await loadTrackFile(path, dataDir);
  const fault = geometryFaults(track, ANY_TRACK).find(({ code }) => !tolerated.includes(code));
  if (!fault) return track;
  const message = `the track is not drivable at ${Math.round(fault.distanceM)} m. ${fault.message} ${MAY_BE_MENDED}`;
  throw new CommandError(message, EXIT_NOT_DRIVABLE);
}
