import { buildLine } from '../../../../../shared/src/bots/racing-line.ts';
import { carOf } from '../../../../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../../../../shared/src/cars/car-model.ts';
import type { Bytes } from '../../../../../shared/src/replay/deflate.ts';
import { decodeReplay } from '../../../../../shared/src/replay/replay-file.ts';
import { MAX_REPLAY_BYTES, type Replay } from '../../../../../shared/src/replay/replay.ts';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { DEFAULT_THEME } from '../../../../../shared/src/track/track-data.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import type { Theme } from '../../../../../shared/src/world/theme.ts';
import type { Scene } from '../../../frame/frame.ts';
import { fetchJson, type ApiError } from '../../blocks/browser/api.ts';

/** A replay that is ready to play. */
export interface OpenedReplay {
  file: Bytes;
  replay: Replay;
  scene: Scene;
}

/** Fails with a message fit to show. */
export async function openReplay(file: Bytes): Promise<OpenedReplay> {
  const replay = await decodeReplay(file);
  const theme = await fetchTheme(replay.track.theme);
  const track = buildTrack(replay.track, theme.surfaces);
  const line = buildLine(track, await findLine(track, carOf(replay)), carOf(replay));
  return { file, replay, scene: { id: replay.trackId, track, theme, line, hasPitLane: replay.hasStops } };
}

export async function openReplayFile(file: Blob): Promise<OpenedReplay> {
  // A byte too many is enough for a long file to be refused.
  return openReplay(new Uint8Array(await file.slice(0, MAX_REPLAY_BYTES + 1).arrayBuffer()));
}

/** A file may come from a server with other themes. */
function fetchTheme(name: string): Promise<Theme> {
  return fetchJson<Theme>(`/api/themes/${name}`).catch((error: ApiError) => {
    if (error.status !== 404) throw error;
    return fetchJson<Theme>(`/api/themes/${DEFAULT_THEME}`);
  });
}

function findLine(track: Track, model: CarModel): Promise<number[]> {
  const worker = new Worker(new URL('./line-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<number[]>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<number[]>) => resolve(data);
    worker.onerror = () => reject(new Error('Part of the game failed to load. Reload the page and try again.'));
    worker.postMessage([track, model]);
  }).finally(() => worker.terminate());
}
