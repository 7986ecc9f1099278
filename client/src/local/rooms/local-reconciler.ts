import { lerp } from '../../../../shared/src/geometry/scalar.ts';
import { TICK_MS } from '../../../../shared/src/protocol/input.ts';
import type { RoomState } from '../../../../shared/src/protocol/state.ts';
import type { Input, Predicted, Reconciler } from '../../net/connection.ts';

/** A worker is only a few ticks behind the page, so its corrections are too small to need fading. */
export function localReconciler(
  state: RoomState,
  predicted: Predicted,
  post: (input: Input) => void,
  onPatch: Set<() => void>,
): Reconciler {
  let unused: Input[] = [];
  let clockTicks = 0;
  const [before, after, shown] = [0, 1, 2].map(() => ({ ...predicted.pose() }));

  function step(input: Input, isReplay: boolean): void {
    Object.assign(before, after);
    predicted.step(input, isReplay);
    Object.assign(after, predicted.pose());
  }

  function replay(): void {
    unused = unused.filter(({ tick }) => tick > state.tick);
    predicted.adopt();
    Object.assign(before, Object.assign(after, predicted.pose()));
    for (const input of unused) step(input, true);
  }

  onPatch.add(replay);
  return {
    tick(nowMs) {
      const wasTicks = clockTicks;
      clockTicks = nowMs / TICK_MS;
      return Math.floor(clockTicks) - Math.floor(wasTicks);
    },
    send(controls, tick) {
      const input = { ...controls, tick };
      unused.push(input);
      post(input);
      step(input, false);
    },
    pose() {
      for (const key in shown) shown[key] = lerp(before[key], after[key], clockTicks % 1);
      return shown;
    },
    reset() {
      unused = [];
      replay();
    },
    dispose: () => void onPatch.delete(replay),
  };
}
