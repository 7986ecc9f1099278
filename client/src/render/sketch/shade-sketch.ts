import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import { closeFeathered, findMitres } from '../gpu/feather.ts';
import type { Triangles } from '../gpu/triangles.ts';
import { TALLEST_CASTER_M } from '../light/lighting-glsl.ts';
import type { Sun } from '../light/sun.ts';
import type { Cell } from './materials.ts';

export const MOST_CORNERS = 12;
/** A shadow's edge blurs by this much for each metre that it is thrown. */
const PENUMBRA = 0.028;
const LEAST_PENUMBRA_M = 0.16;
const NO_UV = -1;

const xs = new Float64Array(MOST_CORNERS);
const ys = new Float64Array(MOST_CORNERS);
const mitres = new Float64Array(2 * MOST_CORNERS);

/** Collects the shadows and ambient occlusion for one tile's shade map. Places are measured from the scene's origin. */
export class ShadeSketch {
  texelM = 1;
  readonly sun: Sun;
  private readonly mesh: Triangles;

  constructor(mesh: Triangles, sun: Sun) {
    this.mesh = mesh;
    this.sun = sun;
  }

  /** Throws a convex face's shadow on the ground. `corners` holds x, y and height for each. */
  cast(corners: Float64Array, count: number, strength = 1): void {
    const { shadow, z: sine } = this.sun;
    // On a coarse map every shadow is wider than it should be, so it is paler too.
    const depth = strength * Math.min(1, 0.55 + 0.25 / this.texelM);
    for (let i = 0; i < count; i++) {
      xs[i] = corners[3 * i] + shadow.x * corners[3 * i + 2];
      ys[i] = corners[3 * i + 1] + shadow.y * corners[3 * i + 2];
    }
    findMitres(xs, ys, count, mitres);
    for (let i = 0; i < count; i++) {
      const heightM = corners[3 * i + 2];
      const blurM = Math.max(LEAST_PENUMBRA_M + (PENUMBRA * heightM) / sine, 1.5 * this.texelM);
      this.vertex(xs[i], ys[i], NO_UV, NO_UV, depth, heightM, 0);
      this.vertex(xs[i] + mitres[2 * i] * blurM, ys[i] + mitres[2 * i + 1] * blurM, NO_UV, NO_UV, 0, heightM, 0);
    }
    closeFeathered(this.mesh, count);
  }

  /** Hides this share of the sky from the ground under a convex outline, and less out to `reachM` beyond it. */
  occlude(corners: Float64Array, count: number, reachM: number, share: number): void {
    for (let i = 0; i < count; i++) {
      xs[i] = corners[3 * i];
      ys[i] = corners[3 * i + 1];
    }
    findMitres(xs, ys, count, mitres);
    for (let i = 0; i < count; i++) {
      // The shader squares it, for a fall that is steep near the wall.
      this.vertex(xs[i], ys[i], NO_UV, NO_UV, 0, 0, Math.sqrt(share));
      this.vertex(xs[i] + mitres[2 * i] * reachM, ys[i] + mitres[2 * i + 1] * reachM, NO_UV, NO_UV, 0, 0, 0);
    }
    closeFeathered(this.mesh, count);
  }

  /** A shadow from the plant sheet, which runs away from the sun from `fromM` to `toM` past the plant's foot. */
  silhouette(foot: Vector, halfWidthM: number, fromM: number, toM: number, cell: Cell, heightM: number): void {
    const { alongX, alongY } = this.sun;
    for (let corner = 0; corner < 4; corner++) {
      const isRight = corner === 1 || corner === 2;
      const acrossM = isRight ? halfWidthM : -halfWidthM;
      const alongM = corner < 2 ? fromM : toM;
      const x = foot.x + alongX * alongM + alongY * acrossM;
      const y = foot.y + alongY * alongM - alongX * acrossM;
      this.vertex(x, y, cell[isRight ? 2 : 0], cell[corner < 2 ? 1 : 3], 1, heightM, 0);
    }
    this.mesh.closeQuad();
  }

  private vertex(x: number, y: number, u: number, v: number, shadow: number, heightM: number, occlusion: number): void {
    const at = this.mesh.vertex();
    const { floats } = this.mesh;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = u;
    floats[at + 3] = v;
    floats[at + 4] = shadow;
    floats[at + 5] = heightM / TALLEST_CASTER_M;
    floats[at + 6] = occlusion;
  }
}
