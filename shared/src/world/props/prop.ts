import type { Vector } from '../../geometry/vector.ts';
import type { PropKind } from '../prop-kinds.ts';

export const PROP_VARIANTS = 256;

/** A thing that stands on the ground, centred on (x, y). */
export interface Prop extends Vector {
  kind: PropKind;
  /** The direction of its length. Its front is the long side to the left of that, at `heading + π / 2`. */
  heading: number;
  /** Of the circle that holds its footprint. No two props' circles overlap. */
  radiusM: number;
  lengthM: number;
  widthM: number;
  /** Above the ground. */
  heightM: number;
  /** A whole number below `PROP_VARIANTS` that picks its shape and colour. The bays of one grandstand share it. */
  variant: number;
  spansRoad: boolean;
  /** On a braking board: 50, 100 or 150. */
  label?: number;
}
