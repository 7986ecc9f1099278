import { clamp, lerp, wrapAngle } from '../../../shared/src/geometry/scalar.ts';
import { distance } from '../../../shared/src/geometry/vector.ts';
import { createCar, speedOf, TICK_S, type Car } from '../../../shared/src/physics/car.ts';
import { readCar } from '../../../shared/src/protocol/car-sync.ts';
import { TICK_MS } from '../../../shared/src/protocol/input.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import { locate } from '../../../shared/src/track/locate.ts';
import { isHeld } from './room-view.ts';
import { catchUpRate, type ServerClock } from './server-clock.ts';
import { showCar, type Simulation, type Timeline } from './timeline.ts';

interface Snapshot {
  tick: number;
  cars: Car[];
  /** The cars have speed, but a pause holds them still. */
  isHeld: boolean;
}

const KEPT_SNAPSHOTS = 40;
const RESYNC_TICKS = 20;
/** When a patch is late, cars coast on for this long before they wait for it. */
const MOST_COASTED_TICKS = 12;
/** A move this much longer than the car's speed explains is a reset. */
const JUMP_M = 3;

/** A spectator's view of the race: a moment behind the server, moving between its patches. */
export class Playback implements Timeline {
  private readonly simulation: Simulation;
  private readonly clock: ServerClock;
  private readonly snapshots: Snapshot[] = [];
  private tick = -Infinity;
  private lastMs = 0;

  constructor(simulation: Simulation, clock: ServerClock) {
    this.simulation = simulation;
    this.clock = clock;
  }

  record(state: RoomState): void {
    if (state.tick === this.snapshots.at(-1)?.tick) return;
    const { track, model } = this.simulation;
    const cars = Array.from(state.cars, () => createCar(track, 0, 0, model));
    const read = (): void => cars.forEach((car, slot) => readCar(state.cars[slot], car, track));
    // A trial step gives what patches leave out: the slide, the ground and its wetness, the slipstream and the wheels' angle.
    read();
    this.simulation.step(cars, state.startTick > 0 ? Math.max(0, state.tick - state.startTick) * TICK_S : 0);
    read();
    cars.forEach((car, slot) => (car.impactMs = state.cars[slot].impactMs));
    if (this.snapshots.push({ tick: state.tick, cars, isHeld: isHeld(state) }) > KEPT_SNAPSHOTS) this.snapshots.shift();
  }

  show(nowMs: number, cars: Car[]): number {
    const shownTick = this.tick;
    this.advance(nowMs);
    const { snapshots, tick } = this;
    const next = snapshots.find((snapshot) => snapshot.tick > tick) ?? snapshots[snapshots.length - 1];
    const last = snapshots.findLast((snapshot) => snapshot.tick <= tick) ?? snapshots[0];
    const share = next === last ? 0 : (tick - last.tick) / (next.tick - last.tick);
    const coastedS = next === last && !last.isHeld ? clamp(tick - last.tick, 0, MOST_COASTED_TICKS) * TICK_S : 0;

    last.cars.forEach((from, slot) => {
      const reachM = speedOf(from) * (next.tick - last.tick) * TICK_S + JUMP_M;
      const to = distance(from, next.cars[slot]) > reachM ? from : next.cars[slot];
      const x = lerp(from.x, to.x, share) + from.vx * coastedS;
      const y = lerp(from.y, to.y, share) + from.vy * coastedS;
      showCar(cars[slot], from, x, y, from.heading + share * wrapAngle(to.heading - from.heading));
      locate(this.simulation.track, x, y, cars[slot]);
      cars[slot].impactMs = last.tick > shownTick && last.tick <= tick ? from.impactMs : 0;
    });
    return tick;
  }

  private advance(nowMs: number): void {
    const elapsedTicks = Math.max(0, nowMs - this.lastMs) / TICK_MS;
    const targetTick = this.clock.watchingTick(nowMs);
    const behindTicks = targetTick - this.tick - elapsedTicks;
    this.tick = Math.abs(behindTicks) > RESYNC_TICKS ? targetTick : this.tick + elapsedTicks * catchUpRate(behindTicks);
    this.lastMs = nowMs;
  }
}
