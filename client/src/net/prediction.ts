import { createCar, TICK_S, type Car } from '../../../shared/src/physics/car.ts';
import { copyControls, type Controls } from '../../../shared/src/physics/controls.ts';
import { readCar } from '../../../shared/src/protocol/car-sync.ts';
import { TICK_MS } from '../../../shared/src/protocol/input.ts';
import type { Connection, Input, Reconciler } from './connection.ts';
import { catchUpRate, type ServerClock } from './server-clock.ts';
import { showCar, type Simulation, type Timeline } from './timeline.ts';

interface World {
  tick: number;
  cars: Car[];
}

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
  private readonly room: Connection;
  private readonly simulation: Simulation;
  private readonly clock: ServerClock;
  private readonly ownSlot: number;
  private readonly reconciler: Reconciler;
  private readonly poseKeys: [x: string, y: string, heading: string][];
  private readonly knocksMs: number[];
  private lastMs = -Infinity;
  /** Local time, stretched or squeezed a little to hold the right lead over the server. */
  private steeredMs = 0;
  private clockTick = 0;
  private sentTick = 0;

  constructor(room: Connection, simulation: Simulation, clock: ServerClock, ownSlot: number) {
    this.room = room;
    this.simulation = simulation;
    this.clock = clock;
    this.ownSlot = ownSlot;
    this.world = {
      tick: 0,
      cars: Array.from(room.state.cars, () => createCar(simulation.track, 0, 0, simulation.model)),
    };
    this.poseKeys = this.world.cars.map((_, slot) => [`x${slot}`, `y${slot}`, `heading${slot}`]);
    this.knocksMs = this.world.cars.map(() => 0);
    this.adopt();

    const pose: Record<string, number> = {};
    this.reconciler = room.reconcile({
      adopt: () => this.adopt(),
      step: (input, isReplay) => this.step(input, isReplay),
      pose: () => this.writePose(pose),
    });
    this.reconciler.tick(this.steeredMs);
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
    // A tick at a time: given more, Colyseus's reconciler drops steps beyond five, and its place between two ticks.
    for (; remainingMs > 0; remainingMs -= TICK_MS) {
      const sliceMs = Math.min(remainingMs, TICK_MS);
      this.steeredMs += sliceMs;
      this.clockTick += sliceMs / TICK_MS;
      for (let steps = this.reconciler.tick(this.steeredMs); steps > 0; steps--) {
        this.reconciler.send(readControls(this.world.cars[this.ownSlot]), Math.max(0, ++this.sentTick));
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
  }

  /** Sets the clock back from a tick by two steps, the first not being fit to draw from; returns the time to it. */
  private restartBefore(targetTick: number): number {
    // Just past a step of the reconciler's, so that its fraction of a tick and ours agree.
    this.steeredMs = (Math.floor(this.steeredMs / TICK_MS) + 1.0001) * TICK_MS;
    this.reconciler.tick(this.steeredMs);
    this.reconciler.reset();
    this.clockTick = this.sentTick = Math.floor(targetTick) - 2;
    return (targetTick - this.clockTick) * TICK_MS;
  }

  private adopt(): void {
    const { state } = this.room;
    this.world.tick = state.tick;
    this.world.cars.forEach((car, slot) => readCar(state.cars[slot], car, this.simulation.track));
  }

  private step(input: Input, isReplay: boolean): void {
    const { world } = this;
    const { startTick, resumeTick, paused, entrants } = this.room.state;
    if (!entrants[this.ownSlot].standIn) copyControls(input, world.cars[this.ownSlot].controls);
    // An input whose tick the server has passed moves nothing; one after a gap covers the gap.
    world.tick = Math.max(world.tick, input.tick - MOST_PREDICTED_TICKS);
    while (world.tick < input.tick) {
      if (++world.tick <= Math.max(startTick, resumeTick) || startTick === 0 || paused) continue;
      this.simulation.step(world.cars, (world.tick - 1 - startTick) * TICK_S);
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
