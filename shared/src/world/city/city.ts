import type { Polygon, Segment } from '../../geometry/polygons.ts';
import type { Pose, Vector } from '../../geometry/vector.ts';
import type { StreetPattern } from '../../track/world-options.ts';
import type { Opening } from '../opening.ts';

export const MAIN_STREET_WIDTH_M = 14;
export const SIDE_STREET_WIDTH_M = 9;
export const PAVEMENT_M = 3.5;
/** How far a zebra crossing reaches along its street. */
export const CROSSING_M = 3;

/** An outer ring and then its holes. */
export type Region = Polygon[];

export interface Street {
  /** Indices of nodes. */
  from: number;
  to: number;
  isMain: boolean;
}

/** A node on the track's centre line, or where the two straights of a street track's corner would meet. */
export interface Junction {
  node: number;
  distanceM: number;
  /** One for each street that meets the track here. */
  openings: Opening[];
}

/** Planar and connected: streets meet only at nodes. */
export interface StreetGraph {
  /** `lap` where the main streets are the lap's own straights, carried on. */
  pattern: StreetPattern | 'lap';
  nodes: Vector[];
  streets: Street[];
  junctions: Junction[];
}

export interface Markings {
  /** They meet end to end round a bend, and stop at the crossings of a junction. */
  centreLines: (Segment & { isMain: boolean })[];
  /** Zebra crossings, each facing along its street. */
  crossings: (Pose & { widthM: number })[];
}

/** A place belongs to the district whose centre is nearest. */
export interface District extends Vector {
  /** Into the theme's `walls` and `roofs`, modulo their lengths. */
  palette: number;
  storeys: number;
  hasPitchedRoofs: boolean;
}

export interface Lot {
  outline: Polygon;
  use: 'building' | 'garden' | 'square';
  district: number;
}

/** An upright prism. A `pitchedRoof` has four corners, and its ridge runs between the middles of its shorter sides. */
export interface Solid {
  kind: 'groundFloor' | 'floors' | 'ledge' | 'flatRoof' | 'pitchedRoof' | 'plantRoom' | 'spire';
  /** Convex. */
  outline: Polygon;
  bottomM: number;
  topM: number;
}

/** Part of a wall, seen from the right of `from` → `to`, and filled by a grid of equal cells with one element in each. */
export interface Panel extends Segment {
  kind: 'window' | 'shopWindow' | 'door' | 'balcony' | 'sign';
  bottomM: number;
  topM: number;
  columns: number;
  rows: number;
}

export interface Building {
  /** Convex. Nothing but a balcony reaches beyond it. */
  footprint: Polygon;
  heightM: number;
  district: number;
  /** Picks its shade, and which of its windows are lit. */
  variant: number;
  /** From the ground up, which is the order to draw them in. */
  solids: Solid[];
  panels: Panel[];
}

export interface Landmark extends Vector {
  kind: 'tower' | 'square' | 'shop';
  lot: number;
  /** The point on the street in front of it, where a car has found it. */
  stop: Vector;
}

export interface City extends StreetGraph {
  /** The paved ground that the town stands on. Its edge is a wall in free roam. */
  limits: Region[];
  markings: Markings;
  /** The faces of the graph, to the kerb. The outer `PAVEMENT_M` of each is pavement, and the rest is its lots. */
  blocks: Region[];
  lots: Lot[];
  districts: District[];
  buildings: Building[];
  landmarks: Landmark[];
}

export function streetWidth({ isMain }: Pick<Street, 'isMain'>): number {
  return isMain ? MAIN_STREET_WIDTH_M : SIDE_STREET_WIDTH_M;
}
