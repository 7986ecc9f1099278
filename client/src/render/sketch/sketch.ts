import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Rgb } from '../gpu/colour.ts';
import { closeFeathered, findMitres } from '../gpu/feather.ts';
import type { Triangles } from '../gpu/triangles.ts';
import { LEAN } from '../light/sun.ts';
import { MATERIAL, type Cell, type Material } from './materials.ts';
import { MOST_CORNERS, type ShadeSketch } from './shade-sketch.ts';

/** With pixels larger than this, small parts are left out. */
export const COARSE_PIXEL_M = 0.45;
const FRINGE_PIXELS = 0.95;
const UNIT_SQUARE: Cell = [-1, -1, 1, 1];

const corners = new Float64Array(3 * MOST_CORNERS);
const xs = new Float64Array(MOST_CORNERS);
const ys = new Float64Array(MOST_CORNERS);
const mitres = new Float64Array(2 * MOST_CORNERS);

/**
 * Turns the faces of a prop into triangles for the solid shader, and into shadows. There is no depth buffer: what is
 * drawn later lies on top, so a prop is sketched from the ground up. Corners are flat lists of x, y and height in the
 * frame given to `moveTo`, anticlockwise as seen from outside.
 */
export class Sketch {
  pixelM = 1;
  /** Either may be left out, to sketch only shadows or only solids. */
  solids: Triangles | undefined;
  shade: ShadeSketch | undefined;
  /** The frame's place, measured from the scene's origin, and its x axis. */
  readonly foot = { x: 0, y: 0 };
  cos = 1;
  sin = 0;
  private readonly origin: Vector;
  private readonly normal = { x: 0, y: 0, z: 1 };

  constructor(origin: Vector, solids: Triangles | undefined, shade?: ShadeSketch) {
    this.origin = origin;
    this.solids = solids;
    this.shade = shade;
  }

  get isCoarse(): boolean {
    return this.pixelM > COARSE_PIXEL_M;
  }

  moveTo(x: number, y: number, heading: number): void {
    this.foot.x = x - this.origin.x;
    this.foot.y = y - this.origin.y;
    this.cos = Math.cos(heading);
    this.sin = Math.sin(heading);
  }

  /** One side of a closed solid. */
  face(points: readonly number[], colour: Rgb, material: Material = MATERIAL.matt, cell?: Cell): void {
    const count = this.place(points);
    const { normal, shade } = this;
    if (shade && normal.x * shade.sun.x + normal.y * shade.sun.y + normal.z * shade.sun.z > 0)
      shade.cast(corners, count);
    if (normal.z > LEAN * normal.y) this.fill(count, colour, material, cell);
  }

  /** Something thin, which is seen and casts a shadow from both sides. */
  sheet(points: readonly number[], colour: Rgb, material: Material = MATERIAL.matt, cell?: Cell): void {
    this.decal(points, colour, material, cell);
    this.shade?.cast(corners, points.length / 3);
  }

  /** Paint on another face or on the ground, with no shadow. */
  decal(points: readonly number[], colour: Rgb, material: Material = MATERIAL.matt, cell?: Cell): void {
    const count = this.place(points);
    const { normal } = this;
    if (normal.z < LEAN * normal.y) {
      normal.x *= -1;
      normal.y *= -1;
      normal.z *= -1;
    }
    this.fill(count, colour, material, cell);
  }

  /** Something thin lets light round it, and so has less than full strength. */
  shadow(points: readonly number[], strength = 1): void {
    this.shade?.cast(corners, this.place(points), strength);
  }

  occlude(points: readonly number[], reachM: number, share: number): void {
    this.shade?.occlude(corners, this.place(points), reachM, share);
  }

  /** Something round, with no shadow. */
  ball(x: number, y: number, z: number, radiusM: number, colour: Rgb, material: Material = MATERIAL.ball): void {
    const east = x * this.cos - y * this.sin;
    const north = x * this.sin + y * this.cos + LEAN * z;
    this.sprite(east - radiusM, north - radiusM, east + radiusM, north + radiusM, z, colour, material, UNIT_SQUARE);
  }

  /** An upright picture, with its sides measured from the frame's place. It is lit and shadowed as if at height `z`. */
  sprite(
    west: number,
    south: number,
    east: number,
    north: number,
    z: number,
    colour: Rgb,
    material: Material,
    cell: Cell,
  ): void {
    if (!this.solids) return;
    const { normal, foot } = this;
    normal.x = normal.y = 0;
    normal.z = 1;
    this.vertex(this.solids, foot.x + west, foot.y + south, z, cell[0], cell[1], colour, 1, material);
    this.vertex(this.solids, foot.x + east, foot.y + south, z, cell[2], cell[1], colour, 1, material);
    this.vertex(this.solids, foot.x + east, foot.y + north, z, cell[2], cell[3], colour, 1, material);
    this.vertex(this.solids, foot.x + west, foot.y + north, z, cell[0], cell[3], colour, 1, material);
    this.solids.closeQuad();
  }

  /** Moves points into `corners` and finds their normal by Newell's method. */
  private place(points: readonly number[]): number {
    const count = points.length / 3;
    const { cos, sin, foot, normal } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let i = 0, last = points.length - 3; i < points.length; last = i, i += 3) {
      corners[i] = foot.x + points[i] * cos - points[i + 1] * sin;
      corners[i + 1] = foot.y + points[i] * sin + points[i + 1] * cos;
      corners[i + 2] = points[i + 2];
      x += (points[last + 1] - points[i + 1]) * (points[last + 2] + points[i + 2]);
      y += (points[last + 2] - points[i + 2]) * (points[last] + points[i]);
      z += (points[last] - points[i]) * (points[last + 1] + points[i + 1]);
    }
    const scale = 1 / (Math.sqrt(x * x + y * y + z * z) + 1e-12);
    normal.x = (x * cos - y * sin) * scale;
    normal.y = (x * sin + y * cos) * scale;
    normal.z = z * scale;
    return count;
  }

  private fill(count: number, colour: Rgb, material: Material, cell: Cell | undefined): void {
    if (!this.solids) return;
    for (let i = 0; i < count; i++) {
      xs[i] = corners[3 * i];
      ys[i] = corners[3 * i + 1] + LEAN * corners[3 * i + 2];
    }
    findMitres(xs, ys, count, mitres);
    const fringeM = FRINGE_PIXELS * this.pixelM;
    // Without a cell, u runs along the first edge, which is taken to be level, and v up the face from it.
    const edgeX = corners[3] - corners[0];
    const edgeY = corners[4] - corners[1];
    const edgeM = Math.sqrt(edgeX * edgeX + edgeY * edgeY) + 1e-9;
    for (let i = 0; i < count; i++) {
      const dx = corners[3 * i] - corners[0];
      const dy = corners[3 * i + 1] - corners[1];
      const z = corners[3 * i + 2];
      const u = cell ? cell[i === 1 || i === 2 ? 2 : 0] : (dx * edgeX + dy * edgeY) / edgeM;
      const v = cell
        ? cell[i < 2 ? 1 : 3]
        : Math.sqrt(((dy * edgeX - dx * edgeY) / edgeM) ** 2 + (z - corners[2]) ** 2);
      this.vertex(this.solids, xs[i], ys[i], z, u, v, colour, 1, material);
      this.vertex(
        this.solids,
        xs[i] + mitres[2 * i] * fringeM,
        ys[i] + mitres[2 * i + 1] * fringeM,
        z,
        u,
        v,
        colour,
        0,
        material,
      );
    }
    closeFeathered(this.solids, count);
  }

  private vertex(
    mesh: Triangles,
    x: number,
    y: number,
    z: number,
    u: number,
    v: number,
    colour: Rgb,
    alpha: number,
    material: Material,
  ): void {
    let at = mesh.vertex();
    const { floats } = mesh;
    floats[at++] = x;
    floats[at++] = y;
    floats[at++] = u;
    floats[at++] = v;
    floats[at++] = colour[0];
    floats[at++] = colour[1];
    floats[at++] = colour[2];
    floats[at++] = alpha;
    floats[at++] = this.normal.x;
    floats[at++] = this.normal.y;
    floats[at++] = this.normal.z;
    floats[at++] = z;
    floats[at] = material;
  }
}
