import type { RacingLine } from '../../../../shared/src/bots/racing-line.ts';
import { smoothstep, wrap } from '../../../../shared/src/geometry/scalar.ts';
import type { Car } from '../../../../shared/src/physics/car.ts';
import type { Scene } from '../../frame/frame.ts';
import { levelAt, type Levels } from '../cars/levels.ts';
import { SHAPES } from '../effects/shape-sheet.ts';
import { isInSight, type Sight } from '../effects/sight.ts';
import { rgb } from '../gpu/colour.ts';

export type Advice = 'go' | 'lift' | 'brake';

const MAX_GUIDE_MARKS = 600;
const COLOURS = { go: rgb('#4df09a'), lift: rgb('#ffd21f'), brake: rgb('#ff4636') };
const BRAKING_FROM_MS2 = 5;
/** The line brakes at the last instant and a person cannot, so a zone starts this much sooner, after a warning. */
const BRAKE_LEAD_S = 0.2;
const LIFT_LEAD_S = 0.55;
const REACH_M = 190;
const MARKS_FROM_PIXELS_PER_M = 2;
const FAR_WIDTH_PIXELS = 3.5;

/** What to do with the pedals at each point of the line. */
export function adviceAlong({ count, speedMs, gapM }: RacingLine): Advice[] {
  const slowingMs2 = (i: number): number =>
    (speedMs[i % count] ** 2 - speedMs[(i + 1) % count] ** 2) / (2 * gapM[i % count]);
  return Array.from({ length: count }, (_, i) => {
    let advice: Advice = slowingMs2(i) > 0.5 ? 'lift' : 'go';
    for (let j = i, aheadS = 0; aheadS <= LIFT_LEAD_S; aheadS += gapM[j % count] / speedMs[j++ % count]) {
      if (slowingMs2(j) < BRAKING_FROM_MS2) continue;
      if (aheadS <= BRAKE_LEAD_S) return 'brake';
      advice = 'lift';
    }
    return advice;
  });
}

/** The racing line: arrows where to drive on and bars where to brake, so that colour is not the only sign. */
export function drawGuide(levels: Levels, scene: Scene, advice: Advice[], car: Car | undefined, view: Sight): void {
  const { line, track } = scene;
  if (!car || view.pixelsPerM < MARKS_FROM_PIXELS_PER_M) return drawWholeLap(levels, scene, advice, view);
  const stepM = track.lengthM / line.count;
  const first = Math.ceil(car.distanceM / stepM);
  for (let k = first; k < first + Math.min(line.count, REACH_M / stepM); k++) {
    const i = wrap(k, line.count);
    const point = { x: line.x[i], y: line.y[i] };
    if (!isInSight(view, point, 2)) continue;
    const aheadM = k * stepM - car.distanceM;
    const opacity = smoothstep(1, 9, aheadM) * (1 - smoothstep(0.8 * REACH_M, REACH_M, aheadM));
    const batch = levels[levelAt(track, line.distanceM[i])];
    batch.ink(COLOURS[advice[i]], opacity * (advice[i] === 'go' ? 0.7 : 0.9));
    if (advice[i] === 'brake') batch.stamp(SHAPES.strip, point, line.heading[i] + Math.PI / 2, 2, 1.3);
    else batch.stamp(SHAPES.chevron, point, line.heading[i], 1.4, 1.5);
  }
}

function drawWholeLap(levels: Levels, { line, track }: Scene, advice: Advice[], view: Sight): void {
  const stride = Math.ceil(line.count / MAX_GUIDE_MARKS);
  const at = (i: number): { x: number; y: number } => ({ x: line.x[i % line.count], y: line.y[i % line.count] });
  for (let i = 0; i < line.count; i += stride) {
    levels[levelAt(track, line.distanceM[i])]
      .ink(COLOURS[advice[i]], 0.9)
      .line(SHAPES.strip, at(i), at(Math.min(i + stride, line.count)), FAR_WIDTH_PIXELS / view.pixelsPerM);
  }
}
