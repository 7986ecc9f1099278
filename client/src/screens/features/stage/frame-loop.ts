import type { Signal } from '@preact/signals';
import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import type { CameraPose, Frame, PaneView, Scene, ViewOptions } from '../../../frame/frame.ts';
import type { RaceSource } from './race-source.ts';

/** After a stall, effects and the camera carry on from where they were. */
const LONGEST_FRAME_S = 1;

/** What the frame loop draws for: it chooses the view, and is told of each frame. */
export interface Viewer {
  /** The loop sets this to the source's scene once it can be drawn, and clears it in between. */
  readonly painted: Signal<Scene | undefined>;
  options(): ViewOptions;
  /** After each frame; there is no pose when nothing was drawn. */
  onFrame(frame: Frame, pose: CameraPose | undefined, dtS: number): void;
}

/** The same, for several people at one screen. */
export interface PaneViewer extends Pick<Viewer, 'painted'> {
  views(): PaneView[];
  /** After each frame, with a pose for each view, or none when nothing was drawn. */
  onViews(frame: Frame, poses: readonly CameraPose[], dtS: number): void;
}

/** Pixi is most of the game's code, so it is fetched only when there is a race to draw. */
const fetchStage = (): Promise<typeof import('../../../render/stage.ts')> => import('../../../render/stage.ts');

/** Fetches the renderer while the race is on its way. If that fails, `runFrameLoop` will say so. */
export function prefetchStage(): void {
  fetchStage().catch(() => undefined);
}

/** Draws a source's races in `host` until `stop` aborts. Rejects if they cannot be drawn. */
export async function runFrameLoop(
  host: HTMLElement,
  source: Pick<RaceSource, 'scene' | 'frame'>,
  viewer: Viewer | PaneViewer,
  stop: AbortSignal,
): Promise<void> {
  const stage = await (await fetchStage()).createStage(host);
  let failure: Error | undefined;
  const unsubscribe = source.scene.subscribe((scene) => {
    viewer.painted.value = undefined;
    if (!scene || stop.aborted) return;
    stage.load(scene).then(
      () => scene === source.scene.peek() && (viewer.painted.value = scene),
      (error: Error) => (failure = error),
    );
  });

  try {
    let lastMs = performance.now();
    for (let nowMs = await nextFrame(); !stop.aborted; nowMs = await nextFrame()) {
      if (failure) throw failure;
      const dtS = clamp((nowMs - lastMs) / 1000, 0, LONGEST_FRAME_S);
      lastMs = nowMs;
      const frame = source.frame(nowMs);
      const isShown = viewer.painted.peek() && frame.cars.length > 0;
      if ('views' in viewer) viewer.onViews(frame, isShown ? stage.drawViews(frame, viewer.views(), dtS) : [], dtS);
      else viewer.onFrame(frame, isShown ? stage.draw(frame, viewer.options(), dtS) : undefined, dtS);
    }
  } finally {
    unsubscribe();
    stage.destroy();
  }
}

function nextFrame(): Promise<number> {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}
