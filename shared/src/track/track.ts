import type { Curve } from '../geometry/arc-length.ts';
import type { Bounds, Pose } from '../geometry/vector.ts';
import type { TrackStyle } from '../styles/style.ts';
import type { Bridge } from './bridges.ts';
import type { Corner } from './corners.ts';
import type { Surfaces } from './surfaces.ts';
import type { TrackData } from './track-data.ts';

/** Sectors divide the lap's length equally. */
export const SECTOR_COUNT = 3;

export const KERB_WIDTH_M = 1.3;
/** Gravel starts this far from the road's edge. */
export const GRAVEL_SETBACK_M = 2.2;

/** The centre line and what follows from its shape alone. */
export interface Layout extends Curve {
  /** Curvature averaged over about a car's turning length, which hides the noise of surveyed points. */
  readonly smoothCurvature: Float64Array;
  /** The speed profile of the nominal car along the centre line. */
  readonly speedMs: Float64Array;
  readonly corners: readonly Corner[];
  readonly bridges: readonly Bridge[];
}

/** Where the street goes straight on at a corner, for a car that brakes too late. */
export interface EscapeRoad {
  /** Distances along the lap, between which the barrier stands back. */
  readonly fromM: number;
  readonly toM: number;
  /** Where the street's middle meets the end wall, facing the way that a car arrives. */
  readonly end: Pose;
}

/** One side of the road at each sample. Distances are from the centre line, and positive on both sides. */
export interface Roadside {
  readonly edgeM: Float64Array;
  readonly barrierM: Float64Array;
  /** 1 where a kerb lies outside the edge. */
  readonly kerb: Uint8Array;
  /** 1 where gravel lies between the edge and the barrier, which is then a tyre wall. */
  readonly gravel: Uint8Array;
  readonly escapeRoads: readonly EscapeRoad[];
}

/** A track ready to drive, sampled about every metre. */
export interface Track extends Layout {
  readonly data: TrackData;
  readonly style: TrackStyle;
  /** The theme's. `surfacesAt` has them as they are at a place. */
  readonly surfaces: Surfaces;
  /** At each sample, an index into `PAVINGS`. */
  readonly paving: Uint8Array;
  readonly left: Roadside;
  readonly right: Roadside;
  /** Encloses the barriers. */
  readonly bounds: Bounds;
}
