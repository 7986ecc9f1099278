import { signal, type ReadonlySignal } from '@preact/signals';
import { wrap } from '../../../../../shared/src/geometry/scalar.ts';
import { createCar } from '../../../../../shared/src/physics/car.ts';
import { patternFor } from '../../../../../shared/src/protocol/players.ts';
import { placeCar } from '../../../../../shared/src/replay/playback.ts';
import type { Replay } from '../../../../../shared/src/replay/replay.ts';
import type { CarView, Frame, Scene } from '../../../frame/frame.ts';
import type { ReadControls } from '../../../net/race-feed.ts';
import type { RoomView } from '../../../net/room-view.ts';
import type { Session } from '../../../net/session.ts';
import { timeAtProgress } from '../../features/race/recorded-progress.ts';
import type { RaceSource } from '../../features/stage/race-source.ts';
import { lapMoment } from './lap-clock.ts';

/** No livery has it, so a ghost is never taken for the player's own car. */
export const GHOST_COLOUR = '#7fe9ff';

const DELTA_EVERY_MS = 100;

export interface Ghost {
  name: string;
  lap: Replay;
}

/** A time trial's room, with a ghost in its picture. A reset would spoil the lap, so that control restarts instead. */
export class Trial implements RaceSource {
  readonly room: ReadonlySignal<RoomView>;
  readonly scene: ReadonlySignal<Scene | undefined>;
  /** Seconds lost to the ghost so far on this lap. */
  readonly deltaS = signal<number>();
  /** Whole metres to the line, on the run-up. */
  readonly toLineM = signal(0);
  private readonly session: Session;
  private ghost: Ghost | undefined;
  private ghostCar: CarView | undefined;
  private wasResetDown = false;
  private nextDeltaMs = 0;

  constructor(session: Session) {
    this.session = session;
    this.room = session.room;
    this.scene = session.scene;
  }

  race(ghost: Ghost | undefined): void {
    this.ghost = ghost;
    this.ghostCar = this.deltaS.value = undefined;
  }

  restart(): void {
    void this.session.send('restart');
  }

  drive(readControls: ReadControls | undefined): void {
    if (!readControls) return this.session.drive(undefined);
    this.session.drive((car) => {
      const controls = readControls(car);
      if (controls.reset && !this.wasResetDown) this.restart();
      this.wasResetDown = controls.reset;
      return { ...controls, reset: false };
    });
  }

  hold(reason: string, isHeld: boolean): void {
    this.session.hold(reason, isHeld);
  }

  frame(nowMs: number): Frame {
    const frame = this.session.frame(nowMs);
    const track = this.scene.peek()?.track;
    const [car, own] = [frame.cars.at(0), this.room.peek().entrants.at(0)];
    if (!track || !car || !own) return frame;
    const moment = lapMoment(own, car, frame.raceTimeS, track.lengthM);
    this.toLineM.value = moment ? 0 : Math.ceil(wrap(-car.distanceM, track.lengthM));
    if (!this.ghost) return frame;

    const { name, lap } = this.ghost;
    const [{ number, pattern = patternFor(number) }] = lap.cars;
    const look = { name, colour: GHOST_COLOUR, pattern, number, position: 1, isBot: false };
    const ghost = (this.ghostCar ??= { ...createCar(track, 0, 0, car.model), ...look });
    // It waits on the line, before its lap and after it.
    placeCar(lap, 0, Math.min(moment?.timeS ?? 0, lap.cars[0].finishS ?? Infinity), track, ghost);
    ghost.ghost = true;
    if (nowMs >= this.nextDeltaMs) {
      this.nextDeltaMs = nowMs + DELTA_EVERY_MS;
      this.deltaS.value = moment && moment.timeS - timeAtProgress(lap, 0, track, moment.progressM);
    }
    return { ...frame, ghost };
  }
}
