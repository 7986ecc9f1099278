/** How the solid shader dresses a face. Unless noted, a face's texture coordinates are metres along it and up it. */
export const MATERIAL = {
  matt: 0,
  gloss: 1,
  stone: 2,
  /** Brick with rows of windows; coordinates count bays and storeys. */
  facade: 3,
  wood: 4,
  tiles: 5,
  /** Ribbed sheet metal or seating, with the ribs up the slope. */
  ribbed: 6,
  /** Coordinates count squares. */
  chequer: 7,
  /** Gives its own light. */
  glow: 8,
  /** Ground. The first two take their pattern from the world, so patches of them join without a seam. */
  asphalt: 9,
  setts: 10,
  slabs: 11,
  /** Coordinates are in the sign sheet. A sign's colour is its background, and a stencil's its ink. */
  sign: 12,
  stencil: 13,
  /** These are drawn on a square, with coordinates from -1 to 1. */
  ball: 14,
  tyre: 15,
  halo: 16,
  /** Coordinates are in the plant sheet. */
  plant: 17,
} as const;

export type Material = (typeof MATERIAL)[keyof typeof MATERIAL];

export const MATERIAL_GLSL = Object.entries(MATERIAL)
  .map(([name, number]) => `const int ${name.toUpperCase()} = ${number};`)
  .join('\n');

/** Texture coordinates at a quadrilateral's first and third corners. */
export type Cell = readonly [u0: number, v0: number, u1: number, v1: number];
