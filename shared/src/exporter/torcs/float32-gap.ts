import type { Vector } from '../../geometry/vector.ts';
import type { Shape } from './shape.ts';

const { fround } = Math;
const RAD_PER_DEG = fround(Math.PI / 180);

/**
 * How far past its start the lap ends as TORCS lays it: eastwards from the origin, an edge at a time, with every sum
 * in float32. It measures the gap on the left edge.
 */
export function float32Gap(shapes: readonly Shape[], roadWidthM: number): Vector {
  const widthM = fround(roadWidthM);
  let [left, right]: Vector[] = [
    { x: 0, y: widthM },
    { x: 0, y: 0 },
  ];
  let heading = 0;
  const moved = ({ x, y }: Vector, metres: number, alongX: number, alongY: number): Vector => ({
    x: fround(x + fround(metres * fround(alongX))),
    y: fround(y + fround(metres * fround(alongY))),
  });
  const ahead = (from: Vector, metres: number): Vector => moved(from, metres, Math.cos(heading), Math.sin(heading));
  const leftward = (from: Vector, metres: number): Vector => moved(from, metres, -Math.sin(heading), Math.cos(heading));

  for (const shape of shapes) {
    for (let step = 0; step < shape.steps; step++) {
      if (shape.type === 'str') {
        const stepM = fround(fround(shape.lengthM) / shape.steps);
        [left, right] = [ahead(left, stepM), ahead(right, stepM)];
        continue;
      }
      const side = shape.type === 'lft' ? 1 : -1;
      const innerM = fround(fround(shape.radiusM) - widthM / 2);
      const pivot = leftward(side === 1 ? left : right, side * innerM);
      heading = fround(heading + side * fround(fround(fround(shape.arcDeg) * RAD_PER_DEG) / shape.steps));
      const [inner, outer] = [leftward(pivot, -side * innerM), leftward(pivot, -side * fround(innerM + widthM))];
      [left, right] = side === 1 ? [inner, outer] : [outer, inner];
    }
  }
  return { x: left.x, y: left.y - widthM };
}
