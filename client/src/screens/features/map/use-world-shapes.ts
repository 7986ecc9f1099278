import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import type { Theme } from '../../../../../shared/src/world/theme.ts';
import { idOfTrack } from '../../../net/id-of-track.ts';
import { worldShapes, type WorldShapes } from './world-shapes.ts';
import type { MapWorld, MapWorldRequest } from './world-worker.ts';

/** A world is made once the changes pause for this long. */
const SETTLE_MS = 120;

/** The city and paddock that the game will build round a track. The last ones stay, as stale, until the next are made. */
export function useWorldShapes(data: TrackData, theme?: Theme): { shapes?: WorldShapes; isStale: boolean } {
  const id = useMemo(() => idOfTrack(data), [data]);
  const [made, setMade] = useState<{ id: string; shapes?: WorldShapes }>();
  const idle = useRef<Worker>(undefined);

  useEffect(() => {
    if (theme?.name !== data.theme) return undefined;
    let busy: Worker | undefined;
    const timer = setTimeout(() => {
      const worker = (busy =
        idle.current ?? new Worker(new URL('./world-worker.ts', import.meta.url), { type: 'module' }));
      idle.current = undefined;
      worker.onmessage = ({ data: built }: MessageEvent<MapWorld>) => {
        [idle.current, busy] = [worker, undefined];
        setMade({ id, shapes: worldShapes(built, theme) });
      };
      // A draft may be too tangled for a world, and its map then shows the track alone.
      worker.onerror = (event) => {
        event.preventDefault();
        setMade({ id });
      };
      worker.postMessage({ id, data, theme } satisfies MapWorldRequest);
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      busy?.terminate();
    };
  }, [id, theme]);
  useEffect(() => () => idle.current?.terminate(), []);

  return { shapes: made?.shapes, isStale: made?.id !== id };
}
