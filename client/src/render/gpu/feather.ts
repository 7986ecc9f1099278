import type { Triangles } from './triangles.ts';

/** A corner sharper than this would throw its fringe out in a spike. */
const LONGEST_MITRE = 1.8;

/**
 * For each corner of a convex polygon, writes the step that moves both of its edges outwards by one. A fringe of that
 * shape, fading to nothing, smooths a face's edges and softens its shadow with no multisampling and no blur.
 */
export function findMitres(
  xs: Float64Array,
  ys: Float64Array,
  count: number,
  mitres: Float64Array,
  longest = LONGEST_MITRE,
): void {
  let twiceArea = 0;
  for (let i = 0, last = count - 1; i < count; last = i++) twiceArea += xs[last] * ys[i] - xs[i] * ys[last];
  const outwards = twiceArea < 0 ? -1 : 1;
  let beforeX = 0;
  let beforeY = 0;
  for (let i = -1; i < count; i++) {
    const from = i < 0 ? count - 1 : i;
    const to = (i + 1) % count;
    const dx = xs[to] - xs[from];
    const dy = ys[to] - ys[from];
    const scale = outwards / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
    const afterX = dy * scale;
    const afterY = -dx * scale;
    if (i >= 0) {
      const reach = 1 / Math.max(1 + beforeX * afterX + beforeY * afterY, 2 / longest ** 2);
      mitres[2 * i] = (beforeX + afterX) * reach;
      mitres[2 * i + 1] = (beforeY + afterY) * reach;
    }
    beforeX = afterX;
    beforeY = afterY;
  }
}

/** Joins the last vertices, which are in pairs of a corner and its fringe. */
export function closeFeathered(mesh: Triangles, count: number): void {
  const first = mesh.vertexCount - 2 * count;
  for (let i = 0, last = count - 1; i < count; last = i++) {
    if (i >= 2) mesh.triangle(first, first + 2 * last, first + 2 * i);
    mesh.quad(first + 2 * last, first + 2 * last + 1, first + 2 * i + 1, first + 2 * i);
  }
}
