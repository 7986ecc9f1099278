import { batch, signal } from '@preact/signals';
import {
  startLap,
  stepLap,
  VALIDATION_BOTS,
  type LapRun,
  type ValidationBot,
} from '../../../../../shared/src/bots/validation/validation-lap.ts';
import type { Vector } from '../../../../../shared/src/geometry/vector.ts';
import { TICK_RATE } from '../../../../../shared/src/physics/car.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import type { MapCamera } from '../../features/map/map-camera.ts';

export const BOT_COLOURS: Record<ValidationBot, string> = { waypoint: '#38c8ff', sensor: '#cf9bff' };

export interface ShownLap {
  bot: ValidationBot;
  run: LapRun;
  trail: Vector[];
}

const TRAIL_TICKS = 6;
/** After a stall or a hidden tab, the laps go on from where they were. */
const LONGEST_FRAME_S = 0.25;
const FOLLOWING_PIXELS_PER_M = 3.5;

/** Drives the two validation laps again in the browser, at a pace fit for watching. */
export class LapPlayer {
  /** Empty until first played. A new array on every frame. */
  readonly laps = signal<readonly ShownLap[]>([]);
  readonly isPlaying = signal(false);
  readonly pace = signal(1);
  readonly followed = signal<ValidationBot>();
  private readonly camera: MapCamera;
  private track?: Track;
  private frameRequest = 0;

  constructor(camera: MapCamera) {
    this.camera = camera;
  }

  /** Clears the laps, and takes the track for the next ones. */
  reset(track = this.track): void {
    this.track = track;
    this.pause();
    this.laps.value = [];
  }

  play(): void {
    const track = this.track;
    if (!track || this.isPlaying.value) return;
    if (this.isOver()) this.laps.value = VALIDATION_BOTS.map((bot) => ({ bot, run: startLap(track, bot), trail: [] }));
    this.isPlaying.value = true;
    if (this.followed.value) this.follow(this.followed.value);
    let lastMs: number | undefined;
    let owedTicks = 0;
    const frame = (nowMs: number): void => {
      owedTicks += Math.min(LONGEST_FRAME_S, (nowMs - (lastMs ?? nowMs)) / 1000) * TICK_RATE * this.pace.value;
      lastMs = nowMs;
      for (; owedTicks >= 1; owedTicks--) this.laps.value.forEach(advance);
      batch(() => {
        this.laps.value = [...this.laps.value];
        this.lookAtFollowed();
      });
      if (this.isOver()) this.pause();
      else this.frameRequest = requestAnimationFrame(frame);
    };
    this.frameRequest = requestAnimationFrame(frame);
  }

  pause(): void {
    cancelAnimationFrame(this.frameRequest);
    this.isPlaying.value = false;
  }

  /** Keeps the map on one bot, or with none shows the whole lap. */
  follow(bot: ValidationBot | undefined): void {
    this.followed.value = bot;
    if (bot) this.lookAtFollowed(Math.max(FOLLOWING_PIXELS_PER_M, this.camera.view.value.pixelsPerM));
    else this.camera.fit();
  }

  private lookAtFollowed(pixelsPerM?: number): void {
    const lap = this.laps.value.find(({ bot }) => bot === this.followed.value);
    if (lap) this.camera.lookAt(lap.run.car, pixelsPerM);
  }

  private isOver(): boolean {
    return this.laps.value.every(({ run }) => run.isOver);
  }
}

function advance({ run, trail }: ShownLap): void {
  if (run.isOver) return;
  if (run.ticks % TRAIL_TICKS === 0) trail.push({ x: run.car.x, y: run.car.y });
  stepLap(run);
}
