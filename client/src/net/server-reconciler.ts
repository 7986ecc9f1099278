import { Predict, type Room } from '@colyseus/sdk';
import { copyControls } from '../../../shared/src/physics/controls.ts';
import { ControlsInput } from '../../../shared/src/protocol/input.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import type { Input, Predicted, Reconciler } from './connection.ts';

/** A correction fades over about this long; one beyond the distance is a jump, and is shown as one. */
const SMOOTH_MS = 70;
const SNAP_M = 12;

/** Colyseus's own, which knows from each patch which inputs the server has used. */
export function serverReconciler(room: Room<unknown, RoomState>, { adopt, step, pose }: Predicted): Reconciler {
  const input = room.input({ type: ControlsInput });
  const predict = Predict.get(room);
  const sim = predict.sim({
    input,
    world: {},
    adopt,
    step: ({ isReplay }, _world, command: Input) => step(command, isReplay),
    pose,
    smoothMs: SMOOTH_MS,
    snap: SNAP_M,
  });
  return {
    tick: (nowMs) => predict.tick(nowMs),
    send(controls, tick) {
      copyControls(controls, input.data);
      input.data.tick = tick;
      input.send();
    },
    pose: () => sim.pose(),
    reset: () => sim.reset(),
    dispose() {
      sim.dispose();
      predict.dispose();
    },
  };
}
