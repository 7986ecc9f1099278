import { Predict, type InputHandle, type Room, type SimReconciler } from '@colyseus/sdk';
import { createCar, type Car } from '../../../shared/src/physics/car.ts';
import { copyControls, type Controls } from '../../../shared/src/physics/controls.ts';
import { readCar } from '../../../shared/src/protocol/car-sync.ts';
import { ControlsInput, TICK_MS } from '../../../shared/src/protocol/input.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import { catchUpRate, type ServerClock } from './server-clock.ts';
import { showCar, type Simulation, type Timeline } from './timeline.ts';

export type RaceConnection = Room<unknown, RoomState>;

interface World {
  tick: number;
  cars: Car[];
}

type Command = Controls & { tick: number };

/** A correction fades over about this long; one beyond the distance is a jump, and is shown as one. */
const SMOOTH_MS = 70;
const SNAP_M = 12;
/** With no news from the server for this long, more prediction would be fiction. */
const LONGEST_SILENCE_MS = 1000;
const MOST_PREDICTED_TICKS = 120;
/** A clock this far out is set, not steered. */
const RESYNC_TICKS = 15;
const LONGEST_FRAME_MS = 500;

/**
 * A driver's view of the race. Every car is simulated from the server's last word up to the tick that the driver's
 * inputs are for, so rivals are drawn where they are when those inputs land, and contact is felt at once.
 */
export class Prediction implements Timeline {
  private readonly world: World;
  private readonly room: RaceConnection;
  private readonly simulation: Simulation;
  private readonly clock: ServerClock;
  private readonly ownSlot: number;
  private readonly input: InputHandle<ControlsInput>;
  private readonly predict: Predict<RoomState>;
  private readonly reconciler: SimReconciler<Command, Record<string, number>, World>;
  private readonly poseKeys: [x: string, y: string, heading: string][];
  private readonly knocksMs: number[];
  private lastMs = -Infinity;
  /** Local time, stretched or squeezed a little to hold the right lead over the server. */
  private steeredMs = 0;
  private clockTick = 0;
  private sentTick = 0;

  constructor(room: RaceConnection, simulation: Simulation, clock: ServerClock, ownSlot: number) {
    this.room = room;
    this.simulation = simulation;
    this.clock = clock;
    this.ownSlot = ownSlot;
    this.world = { tick: 0, cars: Array.from(room.state.cars, () => createCar(simulation.track)) };
    this.poseKeys = this.world.cars.map((_, slot) => [`x${slot}`, `y${slot}`, `heading${slot}`]);
    this.knocksMs = this.world.cars.map(() => 0);
    this.adopt();

    const pose: Record<string, number> = {};
    this.input = room.input({ type: ControlsInput });
    this.predict = Predict.get(room);
    this.reconciler = this.predict.sim({
      input: this.input,
      world: this.world,
      adopt: () => this.adopt(),
      step: ({ isReplay }, _world, command) => this.step(command, isReplay),
      pose: () => this.writePose(pose),
      smoothMs: SMOOTH_MS,
      snap: SNAP_M,
    });
    this.predict.tick(this.steeredMs);
  }

  /** Sends the inputs that are due by now, and predicts their effect. */
  advance(nowMs: number, readControls: (car: Readonly<Car>) => Readonly<Controls>): void {
    const elapsedMs = nowMs - this.lastMs;
    if (elapsedMs <= 0) return;
    this.lastMs = nowMs;
    if (nowMs - this.clock.lastPatchMs > LONGEST_SILENCE_MS) return;

    const targetTick = this.clock.drivingTick(nowMs);
    const behindTicks = targetTick - this.clockTick - elapsedMs / TICK_MS;
    const isAdrift = Math.abs(behindTicks) > RESYNC_TICKS || elapsedMs > LONGEST_FRAME_MS;
    let remainingMs = isAdrift ? this.restartBefore(targetTick) : elapsedMs * catchUpRate(behindTicks);
    // A tick at a time: given more, `Predict` drops steps beyond five, and its place between two ticks.
    for (; remainingMs > 0; remainingMs -= TICK_MS) {
      const sliceMs = Math.min(remainingMs, TICK_MS);
      this.steeredMs += sliceMs;
      this.clockTick += sliceMs / TICK_MS;
      for (let steps = this.predict.tick(this.steeredMs); steps > 0; steps--) {
        copyControls(readControls(this.world.cars[this.ownSlot]), this.input.data);
        this.input.data.tick = Math.max(0, ++this.sentTick);
        this.input.send();
      }
    }
  }

  /** Pictures lie between the last two ticks that were predicted. */
  show(_nowMs: number, cars: Car[]): number {
    const pose = this.reconciler.pose();
    this.world.cars.forEach((car, slot) => {
      const [x, y, heading] = this.poseKeys[slot];
      showCar(cars[slot], car, pose[x], pose[y], pose[heading]);
      cars[slot].impactMs = this.knocksMs[slot];
      this.knocksMs[slot] = 0;
    });
    return this.clockTick - 1;
  }

  dispose(): void {
    this.reconciler.dispose();
    this.predict.dispose();
  }

  /** Sets the clock back from a tick by two steps, the first not being fit to draw from; returns the time to it. */
  private restartBefore(targetTick: number): number {
    // Just past a step of `Predict`'s, so that its fraction of a tick and ours agree.
    this.steeredMs = (Math.floor(this.steeredMs / TICK_MS) + 1.0001) * TICK_MS;
    this.predict.tick(this.steeredMs);
    this.reconciler.reset();
    this.clockTick = this.sentTick = Math.floor(targetTick) - 2;
    return (targetTick - this.clockTick) * TICK_MS;
  }

  private adopt(): void {
    const { state } = this.room;
    this.world.tick = state.tick;
    this.world.cars.forEach((car, slot) => readCar(state.cars[slot], car, this.simulation.track));
  }

  private step(command: Command, isReplay: boolean): void {
    const { world } = this;
    const { startTick, entrants } = this.room.state;
    if (!entrants[this.ownSlot].standIn) copyControls(command, world.cars[this.ownSlot].controls);
    // An input whose tick the server has passed moves nothing; one after a gap covers the gap.
    world.tick = Math.max(world.tick, command.tick - MOST_PREDICTED_TICKS);
    while (world.tick < command.tick) {
      if (++world.tick <= startTick || startTick === 0) continue;
      this.simulation.step(world.cars);
      if (isReplay) continue;
      world.cars.forEach((car, slot) => (this.knocksMs[slot] = Math.max(this.knocksMs[slot], car.impactMs)));
    }
  }

  private writePose(pose: Record<string, number>): Record<string, number> {
    this.world.cars.forEach((car, slot) => {
      const [x, y, heading] = this.poseKeys[slot];
      pose[x] = car.x;
      pose[y] = car.y;
      pose[heading] = car.heading;
    });
    return pose;
  }
}
