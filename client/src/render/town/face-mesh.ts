import { leftOf } from '../../../../shared/src/geometry/polygons.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import { findMitres } from '../gpu/feather.ts';
import type { Triangles } from '../gpu/triangles.ts';
import type { View } from '../gpu/view.ts';
import { CORNER_FLOATS, type Face } from './model.ts';

const LEAST_AREA_PIXELS = 0.5;
/** Enough for a hipped roof's corners. A mitre that is cut short cuts off the fade, and leaves the edge jagged. */
const LONGEST_MITRE = 4;

const xs = new Float64Array(4);
const ys = new Float64Array(4);
const mitres = new Float64Array(8);
/** For each edge, the line whose value at a point is how many pixels inside it that is. */
const lines = new Float64Array(12);

type Mesh = Pick<Triangles, 'vertex' | 'floats' | 'vertexCount' | 'triangle' | 'closeQuad'>;

/** Adds what shows of one building, in perspective from the view's centre. */
export function meshFaces(mesh: Mesh, faces: readonly Face[], view: View, origin: Vector, spread: number): void {
  // What sticks out of a far wall goes first, for the building to cover.
  for (const face of faces) if (face.wall && leftOf(face.wall, view) > 0) meshFace(mesh, face, view, origin, spread);
  for (const face of faces) if (!face.wall || leftOf(face.wall, view) <= 0) meshFace(mesh, face, view, origin, spread);
}

/** A face is drawn a pixel too large, and the shader fades that pixel out, which smooths its edges. */
function meshFace(mesh: Mesh, { corners, skin, alphas }: Face, view: View, origin: Vector, spread: number): void {
  const count = corners.length / CORNER_FLOATS;
  const { pixelM, upX, upY } = view;
  let sidesBeyond = 0b1111;
  for (let i = 0; i < count; i++) {
    const scale = 1 + spread * corners[CORNER_FLOATS * i + 2];
    xs[i] = (corners[CORNER_FLOATS * i] - view.x) * scale;
    ys[i] = (corners[CORNER_FLOATS * i + 1] - view.y) * scale;
    const right = (xs[i] * upY - ys[i] * upX) / view.halfWidthM;
    const up = (xs[i] * upX + ys[i] * upY) / view.halfHeightM;
    sidesBeyond &= (right > 1 ? 1 : 0) | (right < -1 ? 2 : 0) | (up > 1 ? 4 : 0) | (up < -1 ? 8 : 0);
  }
  if (sidesBeyond) return;
  let twiceAreaM2 = 0;
  for (let i = 0, last = count - 1; i < count; last = i++) twiceAreaM2 += xs[last] * ys[i] - xs[i] * ys[last];
  // Negative for a face that is turned away.
  if (twiceAreaM2 < 2 * LEAST_AREA_PIXELS * pixelM * pixelM) return;

  findMitres(xs, ys, count, mitres, LONGEST_MITRE);
  for (let edge = 0; edge < 4; edge++) {
    const from = edge % count;
    const dx = xs[(from + 1) % count] - xs[from];
    const dy = ys[(from + 1) % count] - ys[from];
    const scale = 1 / (pixelM * (Math.sqrt(dx * dx + dy * dy) + 1e-9));
    lines[3 * edge] = -dy * scale;
    lines[3 * edge + 1] = dx * scale;
    lines[3 * edge + 2] = (dy * xs[from] - dx * ys[from]) * scale;
  }
  for (let i = 0; i < count; i++) {
    const from = CORNER_FLOATS * i;
    const x = xs[i] + mitres[2 * i] * pixelM;
    const y = ys[i] + mitres[2 * i + 1] * pixelM;
    const weight = 1 + spread * corners[from + 2];
    let at = mesh.vertex();
    const { floats } = mesh;
    floats[at++] = view.x - origin.x + x;
    floats[at++] = view.y - origin.y + y;
    floats[at++] = corners[from + 3] * weight;
    floats[at++] = corners[from + 4] * weight;
    floats[at++] = weight;
    for (let line = 0; line < 12; line += 3) floats[at++] = lines[line] * x + lines[line + 1] * y + lines[line + 2];
    for (let channel = 5; channel < 8; channel++) floats[at++] = corners[from + channel];
    floats[at++] = alphas[i >> 1];
    floats[at] = skin;
  }
  if (count === 4) mesh.closeQuad();
  else mesh.triangle(mesh.vertexCount - 3, mesh.vertexCount - 2, mesh.vertexCount - 1);
}
