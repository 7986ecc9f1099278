import { createCar, TICK_S, type Car } from '../../../shared/src/physics/car.ts';
import { copyControls, type Controls } from '../../../shared/src/physics/controls.ts';
import { readCar } from '../../../shared/src/protocol/car-sync.ts';
import { TICK_MS, type Input } from '../../../shared/src/protocol/input.ts';
import type { Connection } from './connection.ts';
import { InputSender } from './input-sender.ts';
import { catchUpRate, type ServerClock } from './server-clock.ts';
import { SmoothedPose } from './smoothed-pose.ts';
import { showCar, type Simulation, type Timeline } from './timeline.ts';

/** With no news from the server for this long, more prediction would be fiction. */
const LONGEST_SILENCE_MS = 1000;
const MOST_PREDICTED_TICKS = 120;
/** A clock this far out is set, not steered. */
const RESYNC_TICKS = 15;
const LONGEST_FRAME_MS = 500;

/**
 * A driver's view of the race. Every car is simulated from the server's last word up to the tick that the driver's
 * inputs are for, so rivals are drawn where they are when those inputs land, and contact is felt at once.
 *
 * Colyseus has a reconciler, but it needs a message for every tick.
 */
export class Prediction implements Timeline {
  private readonly room: Connection;
  private readonly simulation: Simulation;
  private readonly clock: ServerClock;
  private readonly ownSlot: number;
  private readonly sender: InputSender;
  private readonly cars: Car[];
  private readonly poses: SmoothedPose[];
  private readonly knocksMs: number[];
  /** One for each tick that the room has yet to report. */
  private inputs: Input[] = [];
  private lastMs = -Infinity;
  /** With its fraction. It runs a little fast or slow, to hold the right lead over the server. */
  private clockTick = 0;
  private inputTick = 0;
  /** The tick that `cars` are at, and that of the patch that they were run on from. */
  private carsTick = 0;
  private patchTick = 0;

  constructor(room: Connection, simulation: Simulation, clock: ServerClock, ownSlot: number) {
    this.room = room;
    this.simulation = simulation;
    this.clock = clock;
    this.ownSlot = ownSlot;
    this.sender = new InputSender((input) => room.sendInput(input));
    this.cars = Array.from(room.state.cars, () => createCar(simulation.track, 0, 0, simulation.model));
    this.poses = this.cars.map(() => new SmoothedPose());
    this.knocksMs = this.cars.map(() => 0);
    this.restartAt(0);
  }

  /** Sends the inputs that are due by now, and predicts their effect. */
  advance(nowMs: number, readControls: (car: Readonly<Car>) => Readonly<Controls>): void {
    const elapsedMs = nowMs - this.lastMs;
    if (elapsedMs <= 0) return;
    this.lastMs = nowMs;
    if (nowMs - this.clock.lastPatchMs > LONGEST_SILENCE_MS) return;

    // A paused picture stays as the driver last saw it.
    const { paused } = this.room.state;
    if (paused) for (const pose of this.poses) pose.stopAt(this.share);

    const targetTick = this.clock.drivingTick(nowMs);
    const behindTicks = targetTick - this.clockTick - elapsedMs / TICK_MS;
    if (Math.abs(behindTicks) > RESYNC_TICKS || elapsedMs > LONGEST_FRAME_MS) this.restartAt(targetTick);
    else this.clockTick += (elapsedMs / TICK_MS) * catchUpRate(behindTicks);

    if (this.patchTick !== this.room.state.tick) this.reconcile();
    if (!paused) for (const pose of this.poses) pose.fade(elapsedMs);
    while (this.inputTick + 1 <= this.clockTick) this.predictNextTick(readControls(this.cars[this.ownSlot]));
  }

  /** Pictures lie between the last two ticks that were predicted. */
  show(_nowMs: number, cars: Car[]): number {
    const { share } = this;
    this.cars.forEach((car, slot) => {
      const pose = this.poses[slot];
      showCar(cars[slot], car, pose.read('x', share), pose.read('y', share), pose.read('heading', share));
      cars[slot].impactMs = this.knocksMs[slot];
      this.knocksMs[slot] = 0;
    });
    return this.clockTick - 1;
  }

  private get share(): number {
    return this.clockTick - Math.floor(this.clockTick);
  }

  /** Two inputs are then due, as a picture needs two ticks to lie between. */
  private restartAt(tick: number): void {
    this.clockTick = tick;
    this.inputTick = Math.floor(tick) - 2;
    this.inputs = [];
    this.adoptPatch();
    this.poses.forEach((pose, slot) => pose.jumpTo(this.cars[slot]));
  }

  private reconcile(): void {
    this.adoptPatch();
    this.inputs = this.inputs.filter(({ tick }) => tick > this.patchTick);
    for (const input of this.inputs) this.runTo(input);
    this.poses.forEach((pose, slot) => pose.correctTo(this.cars[slot]));
  }

  private adoptPatch(): void {
    const { state } = this.room;
    this.carsTick = this.patchTick = state.tick;
    this.cars.forEach((car, slot) => readCar(state.cars[slot], car, this.simulation.track));
  }

  private predictNextTick(controls: Readonly<Controls>): void {
    const input = this.sender.offer(controls, Math.max(0, ++this.inputTick));
    this.inputs.push(input);
    const hasMoved = this.runTo(input);
    this.cars.forEach((car, slot) => {
      this.poses[slot].stepTo(car);
      if (hasMoved) this.knocksMs[slot] = Math.max(this.knocksMs[slot], car.impactMs);
    });
  }

  /** An input whose tick the server has passed moves nothing; one after a gap covers the gap. */
  private runTo(input: Input): boolean {
    const { startTick, resumeTick, paused, entrants } = this.room.state;
    if (!entrants[this.ownSlot].standIn) copyControls(input, this.cars[this.ownSlot].controls);
    let hasMoved = false;
    this.carsTick = Math.max(this.carsTick, input.tick - MOST_PREDICTED_TICKS);
    while (this.carsTick < input.tick) {
      if (++this.carsTick <= Math.max(startTick, resumeTick) || startTick === 0 || paused) continue;
      this.simulation.step(this.cars, (this.carsTick - 1 - startTick) * TICK_S);
      hasMoved = true;
    }
    return hasMoved;
  }
}
