import type { Curve } from '../geometry/arc-length.ts';
import type { Bounds } from '../geometry/vector.ts';
import type { Bridge } from './bridges.ts';
import type { Corner } from './corners.ts';
import type { Surfaces } from './surfaces.ts';
import type { TrackData } from './track-data.ts';

/** Sectors divide the lap's length equally. */
export const SECTOR_COUNT = 3;

/** The centre line and what follows from its shape alone. */
export interface Layout extends Curve {
  /** Curvature averaged over about a car's turning length, which hides the noise of surveyed points. */
  readonly smoothCurvature: Float64Array;
  /** The speed profile of the nominal car along the centre line. */
  readonly speedMs: Float64Array;
  readonly corners: readonly Corner[];
  readonly bridges: readonly Bridge[];
}

/** One side of the road at each sample. Distances are from the centre line, and positive on both sides. */
export interface Roadside {
  readonly edgeM: Float64Array;
  readonly barrierM: Float64Array;
  /** 1 where a kerb lies outside the edge. */
  readonly kerb: Uint8Array;
  /** 1 where gravel lies between the edge and the barrier, which is then a tyre wall. */
  readonly gravel: Uint8Array;
}

/** A track ready to drive, sampled about every metre. */
export interface Track extends Layout {
  readonly data: TrackData;
  readonly surfaces: Surfaces;
  readonly left: Roadside;
  readonly right: Roadside;
  /** Encloses the barriers. */
  readonly bounds: Bounds;
}
