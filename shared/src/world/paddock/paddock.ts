import type { Polygon, Segment, Box } from '../../geometry/polygons.ts';
import type { Vector } from '../../geometry/vector.ts';
import type { Opening } from '../opening.ts';

export interface Room extends Box {
  kind: 'hall' | 'yard';
}

interface Garage extends Box {
  /** The hall that it is part of. A small hall is one garage. */
  room: number;
}

export type FurnitureKind =
  'workbench' | 'toolChest' | 'tyreRack' | 'raceCar' | 'transporter' | 'tyreStack' | 'fuelDrums' | 'awning';

/** It stands with its back to a wall, and its front to the left of its heading. */
export interface Furniture extends Box {
  kind: FurnitureKind;
  heightM: number;
  /** Shared by everything in one garage or yard, for the team's colour. */
  team: number;
}

export interface PaddockWall extends Segment {
  /** Halls have walls, and yards and lanes have fences. */
  kind: 'wall' | 'fence';
}

/** Halls and yards beside the track, in world coordinates. */
export interface Paddock {
  /** The level ground that holds all but the access road. */
  grounds: Box;
  rooms: Room[];
  /** The relative neighbourhood graph of the rooms' centres, as pairs of indices. */
  links: [number, number][];
  /** The centre line of each link's lane, straight or L-shaped, and last that of the lane from the track. */
  lanes: Vector[][];
  laneWidthM: number;
  garages: Garage[];
  /** The gaps in the walls, where a lane enters a room or one garage opens into the next. */
  doors: Segment[];
  walls: PaddockWall[];
  furniture: Furniture[];
  /** The room that the lane from the track leads to. */
  entrance: number;
  gate: Opening;
  /** The road from the gate to the grounds. */
  access: Polygon;
}
