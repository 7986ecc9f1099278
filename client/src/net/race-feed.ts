import { createCar, TICK_S } from '../../../shared/src/physics/car.ts';
import type { Controls } from '../../../shared/src/physics/controls.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import type { CarView, Frame } from '../render/frame.ts';
import { Playback } from './playback.ts';
import { Prediction, type RaceConnection } from './prediction.ts';
import { ownSlotIn } from './room-view.ts';
import type { ServerClock } from './server-clock.ts';

export type ReadControls = () => Readonly<Controls>;

/** The frames of one race: predicted while the viewer drives, and played back otherwise. */
export class RaceFeed {
  readonly frame: Frame;
  private readonly room: RaceConnection;
  private readonly track: Track;
  private readonly clock: ServerClock;
  private readonly playback: Playback;
  private prediction: Prediction | undefined;

  constructor(room: RaceConnection, track: Track, clock: ServerClock) {
    this.room = room;
    this.track = track;
    this.clock = clock;
    this.playback = new Playback(track, clock);
    const cars = Array.from(room.state.entrants, ({ name, colour, number, position, skill }): CarView => {
      return { ...createCar(track), name, colour, number, position, isBot: skill !== '' };
    });
    this.frame = { raceNumber: room.state.raceNumber, cars, ownSlot: undefined, raceTimeS: -Infinity };
    this.notePatch();
  }

  notePatch(): void {
    const { state, sessionId } = this.room;
    this.frame.ownSlot = ownSlotIn(state, sessionId);
    this.frame.cars.forEach((car, slot) => (car.position = state.entrants[slot].position));
    if (!this.prediction) this.playback.record(state);
  }

  /** Sends the viewer's inputs up to now. Without controls, or a car, the viewer is watching. */
  drive(nowMs: number, readControls: ReadControls | undefined): void {
    const { ownSlot } = this.frame;
    if (readControls && ownSlot !== undefined) {
      this.prediction ??= new Prediction(this.room, this.track, this.clock, ownSlot);
      this.prediction.advance(nowMs, readControls);
    } else if (this.prediction) {
      this.dispose();
      this.playback.record(this.room.state);
    }
  }

  show(nowMs: number): Frame {
    const tick = (this.prediction ?? this.playback).show(nowMs, this.frame.cars);
    const { startTick } = this.room.state;
    this.frame.raceTimeS = startTick > 0 ? (tick - startTick) * TICK_S : -Infinity;
    return this.frame;
  }

  dispose(): void {
    this.prediction?.dispose();
    this.prediction = undefined;
  }
}
