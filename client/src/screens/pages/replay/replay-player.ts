import { batch, signal, type Signal } from '@preact/signals';
import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import { createCar } from '../../../../../shared/src/physics/car.ts';
import { wetnessOn } from '../../../../../shared/src/physics/conditions.ts';
import { DRY } from '../../../../../shared/src/physics/weather.ts';
import { patternFor } from '../../../../../shared/src/protocol/players.ts';
import { hazardsAt, placeItems } from '../../../../../shared/src/replay/item-log.ts';
import { isWithoutContact, knockBetween, placeCar, placeTyres } from '../../../../../shared/src/replay/playback.ts';
import { endTime } from '../../../../../shared/src/replay/poses.ts';
import type { Replay } from '../../../../../shared/src/replay/replay.ts';
import type { Frame, Scene } from '../../../frame/frame.ts';
import { showWithoutContact } from '../../../frame/no-contact.ts';
import type { RaceView } from '../../../net/room-view.ts';
import type { RaceSource } from '../../features/stage/race-source.ts';
import { viewReplay } from './replay-view.ts';

export const SPEEDS = [0.25, 0.5, 1, 2, 4];

const VIEW_EVERY_MS = 100;
/** A hidden tab draws nothing, and the replay waits for it. */
const LONGEST_FRAME_MS = 1000;

/** Plays a replay, in the place of a room. */
export class ReplayPlayer implements RaceSource {
  readonly room: Signal<RaceView>;
  readonly scene: Signal<Scene>;
  readonly lengthS: number;
  /** As of the last view, which is often enough for a clock. */
  readonly shownS = signal(0);
  readonly isPlaying = signal(true);
  readonly speed = signal(1);
  private readonly replay: Replay;
  private readonly picture: Frame;
  private timeS = 0;
  private isOnScreen = false;
  private lastMs: number | undefined;
  private viewedMs = -Infinity;

  constructor(replay: Replay, scene: Scene) {
    this.replay = replay;
    this.scene = signal(scene);
    this.lengthS = Math.max(0, endTime(replay));
    const cars = replay.cars.map(({ name, colour, number, pattern = patternFor(number), position, skill }) => {
      return {
        ...createCar(scene.track, 0, 0, scene.line.model),
        name,
        colour,
        pattern,
        number,
        position,
        isBot: skill !== null,
      };
    });
    this.picture = { raceNumber: 1, cars, ownSlot: undefined, raceTimeS: 0, weather: replay.weather };
    this.moveTo(0);
    this.room = signal(this.view());
  }

  /** Nobody drives, but controls are offered once the picture is on screen, which is when to begin. */
  drive(readControls: unknown): void {
    this.isOnScreen = readControls !== undefined;
  }

  frame(nowMs: number): Frame {
    const { picture, replay, timeS: wasS } = this;
    const elapsedS = clamp(nowMs - (this.lastMs ?? nowMs), 0, LONGEST_FRAME_MS) / 1000;
    this.lastMs = nowMs;
    picture.timeScale = this.isOnScreen && this.isPlaying.peek() ? this.speed.peek() : 0;
    this.moveTo(wasS + elapsedS * picture.timeScale);
    if (picture.timeScale === 0) return picture;

    picture.cars.forEach((car, slot) => (car.impactMs = knockBetween(replay, slot, wasS, this.timeS)));
    if (this.timeS === this.lengthS) this.pause();
    else if (nowMs - this.viewedMs >= VIEW_EVERY_MS) {
      this.viewedMs = nowMs;
      this.publish();
    }
    return picture;
  }

  pause(): void {
    this.isPlaying.value = false;
    this.publish();
  }

  /** From the end, it plays again from the start. */
  toggle(): void {
    if (this.isPlaying.peek()) return this.pause();
    if (this.timeS === this.lengthS) this.seek(0);
    this.isPlaying.value = true;
  }

  seek(timeS: number): void {
    // As for a new race, the renderer drops its smoke and skid marks.
    this.picture.raceNumber++;
    this.moveTo(timeS);
    this.publish();
  }

  skip(byS: number): void {
    this.seek(this.timeS + byS);
  }

  /** Pauses, and moves on or back by a moment, leaving the smoke and the camera as they are. */
  step(byS: number): void {
    this.moveTo(this.timeS + byS);
    this.pause();
  }

  changeSpeed(notches: number): void {
    this.speed.value = SPEEDS[clamp(SPEEDS.indexOf(this.speed.peek()) + notches, 0, SPEEDS.length - 1)];
  }

  private moveTo(timeS: number): void {
    const { picture, replay } = this;
    picture.raceTimeS = this.timeS = clamp(timeS, 0, this.lengthS);
    const { track, line } = this.scene.peek();
    const conditions = { weather: replay.weather ?? DRY, lineM: line.offsetM };
    picture.cars.forEach((car, slot) => {
      placeTyres(replay, slot, this.timeS, car);
      if (replay.items) placeItems(replay.items, slot, this.timeS, car);
      car.isOut = this.timeS >= (replay.cars[slot].eliminatedS ?? Infinity);
      placeCar(replay, slot, this.timeS, track, car);
      car.wetness = wetnessOn(conditions, track, car, this.timeS);
    });
    picture.hazards = replay.items && hazardsAt(replay.items, this.timeS, track.lengthM);
    if (isWithoutContact(replay)) showWithoutContact(picture, (slot) => replay.cars[slot].finishS ?? undefined);
  }

  private publish(): void {
    batch(() => {
      this.room.value = this.view();
      this.shownS.value = this.timeS;
    });
  }

  private view(): RaceView {
    const { cars } = this.picture;
    const view = viewReplay(this.replay, this.timeS, cars, this.scene.peek().track);
    for (const { slot, position } of view.entrants) cars[slot].position = position;
    return view;
  }
}
