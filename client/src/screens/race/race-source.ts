import type { ReadonlySignal } from '@preact/signals';
import type { ReadControls } from '../../net/race-feed.ts';
import type { RaceView } from '../../net/room-view.ts';
import type { Frame, Scene } from '../../render/frame.ts';

/** Where the race on screen comes from: a room's `Session`, a time trial over one, or a replay. */
export interface RaceSource {
  readonly room: ReadonlySignal<RaceView>;
  readonly scene: ReadonlySignal<Scene | undefined>;
  drive(readControls: ReadControls | undefined): void;
  /** Called once for each picture, with its `requestAnimationFrame` time. */
  frame(nowMs: number): Frame;
}
