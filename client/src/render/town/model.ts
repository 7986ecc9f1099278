import { edgesOf, type Polygon, type Segment } from '../../../../shared/src/geometry/polygons.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { rgb, scaled, type Rgb } from '../gpu/colour.ts';
import type { Light } from '../light/light-buffer.ts';
import { lightColours, sunOf, type Sun } from '../light/sun.ts';
import { atHeight } from '../sketch/features.ts';
import { SKIN_NAMES, type SkinName } from './skins.ts';

/** x, y, height, u, v, red, green and blue. */
export const CORNER_FLOATS = 8;
const CELL_M = 3;
/** After dark, the street's light climbs a wall and fades over about this height. */
const STREET_GLOW = { day: 0, dusk: 0.2, night: 0.5, fadeM: 9 };

/** A lit triangle or quadrilateral. */
export interface Face {
  corners: number[];
  skin: number;
  /** Along its first edge, and at its other corners. */
  alphas: readonly [number, number];
  /** The wall that it sticks out from, which hides it when seen from behind. */
  wall: Segment | undefined;
}

export interface Finish {
  skin?: SkinName;
  /** The face is this many cells across and up. Otherwise cells are of a fixed size. */
  cells?: readonly [number, number];
  /** It gives its own light, or is a shadow, and so is not lit. */
  isUnlit?: boolean;
  alpha?: number;
  /** It fades to nothing away from its first edge. */
  fades?: boolean;
  wall?: Segment;
}

/** The theme's light, as the faces take it. */
export interface Daylight {
  sun: Sun;
  sunColour: Rgb;
  skyColour: Rgb;
  streetColour: Rgb;
}

export function daylightOf({ light }: Theme): Daylight {
  return {
    sun: sunOf(light),
    ...lightColours(light),
    streetColour: scaled(rgb(light.lamp), STREET_GLOW[light.time]),
  };
}

/** One building's faces, in the order to draw them: from the ground up. */
export class Model {
  readonly faces: Face[] = [];
  readonly lights: Light[] = [];
  readonly daylight: Daylight;
  private readonly seed: number;

  constructor(daylight: Daylight, seed: number) {
    this.daylight = daylight;
    this.seed = seed;
  }

  /** `points` is a flat list of x, y and height, convex and anticlockwise as seen from outside. Its first edge is level. */
  face(points: readonly number[], colour: Rgb, finish: Finish = {}): void {
    const { skin = 'plain', cells, alpha = 1, wall } = finish;
    const count = points.length / 3;
    if (count < 3) return;
    const [x0, y0, z0, x1, y1] = points;
    const edgeM = Math.hypot(x1 - x0, y1 - y0) + 1e-9;
    const [alongX, alongY] = [(x1 - x0) / edgeM, (y1 - y0) / edgeM];
    const leftM = (i: number): number => (points[3 * i + 1] - y0) * alongX - (points[3 * i] - x0) * alongY;
    const riseM = (i: number): number => points[3 * i + 2] - z0;
    const slopeM = Math.hypot(leftM(2), riseM(2)) + 1e-9;
    const [tilt, up] = [riseM(2) / slopeM, leftM(2) / slopeM];
    const { sun, sunColour, skyColour, streetColour } = this.daylight;
    const facing = Math.max(0, tilt * (alongY * sun.x - alongX * sun.y) + up * sun.z + 0.3) / (sun.z + 0.3);
    const sunlight = Math.min(facing, 0.45 + 0.55 * facing);
    // Whole cells are added, so that no two faces have the same windows lit.
    const firstCell = (this.seed + 17 * this.faces.length) % 199;

    const corners: number[] = [];
    for (let i = 0; i < count; i++) {
      const z = points[3 * i + 2];
      const alongM = (points[3 * i] - x0) * alongX + (points[3 * i + 1] - y0) * alongY;
      const u = alongM * (cells ? cells[0] / edgeM : 1 / CELL_M);
      const v = Math.hypot(leftM(i), riseM(i)) * (cells ? cells[1] / slopeM : 1 / CELL_M);
      corners.push(points[3 * i], points[3 * i + 1], z, firstCell + u, v);
      const street = (1 - 0.8 * up) * Math.exp(-z / STREET_GLOW.fadeM);
      const sky = 1 + 0.25 * (1 - up) * Math.min(1, z / 12);
      for (let c = 0; c < 3; c++) {
        const light = sunColour[c] * sunlight + skyColour[c] * sky + streetColour[c] * street;
        corners.push(finish.isUnlit ? colour[c] : shoulder(colour[c] * light));
      }
    }
    for (let i = 1; i < count - 1; i += 2) {
      const fan = corners.slice(0, CORNER_FLOATS).concat(corners.slice(i * CORNER_FLOATS, (i + 3) * CORNER_FLOATS));
      this.faces.push({
        corners: fan,
        skin: SKIN_NAMES.indexOf(skin),
        alphas: [alpha, finish.fades ? 0 : alpha],
        wall,
      });
    }
  }

  upright({ from, to }: Segment, bottomM: number, topM: number, colour: Rgb, finish?: Finish): void {
    this.face([from.x, from.y, bottomM, to.x, to.y, bottomM, to.x, to.y, topM, from.x, from.y, topM], colour, finish);
  }

  sides(outline: Polygon, bottomM: number, topM: number, colour: Rgb, finish?: Finish): void {
    for (const edge of edgesOf(outline)) this.upright(edge, bottomM, topM, colour, finish);
  }

  top(outline: Polygon, heightM: number, colour: Rgb, finish?: Finish): void {
    this.face(atHeight(outline, heightM), colour, finish);
  }
}

/** As in the tiles, sunlit white keeps its shape. */
function shoulder(value: number): number {
  const over = Math.max(0, value - 0.8);
  return Math.min(value, 0.8) + over / (1 + 3.6 * over);
}
