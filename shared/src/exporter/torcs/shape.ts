import { radiusOf, type Arc } from './arc.ts';

/** A segment's plan, in the very numbers that the file holds. TORCS lays it as `steps` equal parts. */
export type Shape = { steps: number } & (
  { type: 'str'; lengthM: number } | { type: 'lft' | 'rgt'; radiusM: number; arcDeg: number }
);

/** Some robots look at the track once a metre, and crash if they miss the step where the pit lane starts or ends. */
export const SHORTEST_STEP_M = 1.5;

/** Nine digits name any float32 exactly. */
const DIGITS = 9;

export function shapeOf(arc: Arc, steps: number): Shape {
  const written = (value: number): number => Number(value.toPrecision(DIGITS));
  if (arc.turnRad === 0) return { steps, type: 'str', lengthM: written(arc.lengthM) };
  const arcDeg = written((Math.abs(arc.turnRad) * 180) / Math.PI);
  return { steps, type: arc.turnRad > 0 ? 'lft' : 'rgt', radiusM: written(radiusOf(arc)), arcDeg };
}
