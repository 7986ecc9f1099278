import type { ReadonlySignal } from '@preact/signals';
import type { Compound } from '../../../../../shared/src/physics/compounds.ts';
import type { Frame, Scene } from '../../../frame/frame.ts';
import type { ReadControls } from '../../../net/race-feed.ts';
import type { RaceView } from '../../../net/room-view.ts';

/** Where the race on screen comes from: a room's `Session`, a time trial over one, or a replay. */
export interface RaceSource {
  readonly room: ReadonlySignal<RaceView>;
  readonly scene: ReadonlySignal<Scene | undefined>;
  drive(readControls: ReadControls | undefined): void;
  /** Asks for a pause, where there is a room to ask. */
  hold?(reason: string, isHeld: boolean): void;
  chooseTyres?(tyres: Compound): void;
  /** Called once for each picture, with its `requestAnimationFrame` time. */
  frame(nowMs: number): Frame;
}
