import { lerp } from '../../../shared/src/geometry/scalar.ts';
import { magnitude, type Pose } from '../../../shared/src/geometry/vector.ts';

const PARTS = ['x', 'y', 'heading'] as const;
/** A correction fades over about this long; one beyond the distance is a jump, and is shown as one. */
const FADE_MS = 70;
const JUMP_M = 12;

/** Where to draw a predicted car: between its last two ticks, with corrections faded in. */
export class SmoothedPose {
  private readonly before: Pose = { x: 0, y: 0, heading: 0 };
  private readonly after: Pose = { x: 0, y: 0, heading: 0 };
  /** What is left of the corrections. */
  private readonly error: Pose = { x: 0, y: 0, heading: 0 };

  jumpTo(car: Pose): void {
    for (const part of PARTS) {
      this.before[part] = this.after[part] = car[part];
      this.error[part] = 0;
    }
  }

  /** The car has moved on by a tick. */
  stepTo(car: Pose): void {
    for (const part of PARTS) {
      this.before[part] = this.after[part];
      this.after[part] = car[part];
    }
  }

  /** The last tick has been predicted again, with another result. The picture stays where it was, for now. */
  correctTo(car: Pose): void {
    for (const part of PARTS) {
      const shift = car[part] - this.after[part];
      this.before[part] = car[part] + (this.before[part] - this.after[part]);
      this.after[part] = car[part];
      this.error[part] -= shift;
    }
    if (magnitude(this.error.x, this.error.y) > JUMP_M) this.jumpTo(car);
  }

  /** Keeps the picture where it is drawn at `share`, until the car moves again or the difference is faded. */
  stopAt(share: number): void {
    for (const part of PARTS) {
      this.error[part] += (this.before[part] - this.after[part]) * (1 - share);
      this.before[part] = this.after[part];
    }
  }

  fade(elapsedMs: number): void {
    const kept = Math.exp(-elapsedMs / FADE_MS);
    for (const part of PARTS) this.error[part] *= kept;
  }

  /** `share` is how far the picture is from the one tick to the other. */
  read(part: keyof Pose, share: number): number {
    return lerp(this.before[part], this.after[part], share) + this.error[part];
  }
}
