import svgPath from 'svgpath';
import { headingTo, partWay } from '../../geometry/polygons.ts';
import { clamp, wrapAngle } from '../../geometry/scalar.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import { MAX_FILE_POINTS } from '../../track/files/limits.ts';
import { tooManyPoints, TrackFileError } from '../../track/files/track-file-error.ts';
import type { Element } from './xml.ts';

const CURVE_STEP_RAD = 0.07;
const MOST_CURVE_STEPS = 48;
/** No number is shorter than two characters, and no command needs more than seven. */
const MOST_PATH_LENGTH = 20 * MAX_FILE_POINTS;

/** The lines that a shape draws, as seen: with y up. `transforms` are outermost first. */
export function strokesOf(shape: Element, transforms: readonly string[]): Vector[][] {
  const refuse = (cause: string): TrackFileError => new TrackFileError(cause, `Line ${shape.line}`);
  const data = pathDataOf(shape);
  if (data.length > MOST_PATH_LENGTH) throw tooManyPoints();
  const path = svgPath(data);
  if (path.err) throw refuse(`a ${shape.tag} has a fault in its coordinates.`);
  if (path.segments.length > MAX_FILE_POINTS) throw tooManyPoints();
  path.abs().unshort().unarc();
  for (const transform of transforms.toReversed()) path.transform(transform);

  const strokes: Vector[][] = [];
  let count = 0;
  path.scale(1, -1).iterate(([command, ...numbers], _, x, y) => {
    if (command === 'M') strokes.push([]);
    const stroke = strokes[strokes.length - 1];
    const given = pointsOf(command, numbers, { x, y }, stroke[0]);
    if (!given.every((point) => Number.isFinite(point.x + point.y))) throw refuse('a coordinate is too large.');
    const points = given.length > 1 ? flattened([{ x, y }, ...given]) : given;
    if ((count += points.length) > MAX_FILE_POINTS) throw tooManyPoints();
    stroke.push(...points);
  });
  return strokes;
}

function pointsOf(command: string, numbers: number[], pen: Vector, first: Vector): Vector[] {
  if (command === 'Z') return [first];
  if (command === 'H') return [{ x: numbers[0], y: pen.y }];
  if (command === 'V') return [{ x: pen.x, y: numbers[0] }];
  return numbers.flatMap((x, i) => (i % 2 === 0 ? [{ x, y: numbers[i + 1] }] : []));
}

/** Points along a Bézier curve after its first, more of them the more it turns. */
function flattened(controls: Vector[]): Vector[] {
  const headings = controls.flatMap((to, i) =>
    i > 0 && distance(controls[i - 1], to) > 0 ? [headingTo(controls[i - 1], to)] : [],
  );
  const turnRad = headings.reduce((sum, heading, i) => sum + Math.abs(wrapAngle(heading - headings[i && i - 1])), 0);
  const steps = clamp(Math.ceil(turnRad / CURVE_STEP_RAD), 1, MOST_CURVE_STEPS);
  return Array.from({ length: steps }, (_, step) => {
    let points = controls;
    while (points.length > 1) points = points.slice(1).map((to, i) => partWay(points[i], to, (step + 1) / steps));
    return points[0];
  });
}

function pathDataOf({ tag, attributes }: Element): string {
  const [x, y, width, height, x1, y1, x2, y2, cx, cy, r] = 'x y width height x1 y1 x2 y2 cx cy r'
    .split(' ')
    .map((name) => parseFloat(attributes[name] ?? '') || 0);
  const rx = parseFloat(attributes.rx ?? attributes.ry ?? '') || r;
  const ry = parseFloat(attributes.ry ?? attributes.rx ?? '') || r;
  const points = attributes.points?.trim();
  switch (tag) {
    case 'polyline':
    case 'polygon':
      return points ? `M${points}${tag === 'polygon' ? 'Z' : ''}` : '';
    case 'line':
      return `M${x1} ${y1}L${x2} ${y2}`;
    case 'circle':
    case 'ellipse':
      return roundedBox(cx - rx, cy - ry, 2 * rx, 2 * ry, rx, ry);
    case 'rect':
      return roundedBox(x, y, width, height, Math.min(rx, width / 2), Math.min(ry, height / 2));
    default:
      return attributes.d ?? '';
  }
}

function roundedBox(x: number, y: number, width: number, height: number, rx: number, ry: number): string {
  if (!(width > 0 && height > 0 && Number.isFinite(x + y + width + height + rx + ry))) return '';
  const arc = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx} ${dy}`;
  const [across, down] = [width - 2 * rx, height - 2 * ry];
  return `M${x + rx} ${y}h${across}${arc(rx, ry)}v${down}${arc(-rx, ry)}h${-across}${arc(-rx, -ry)}v${-down}${arc(rx, -ry)}Z`;
}
