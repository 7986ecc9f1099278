import { boundsOf, middleOf } from '../../geometry/polygons.ts';
import type { Vector } from '../../geometry/vector.ts';
import { MAX_FILE_POINTS } from '../../track/files/limits.ts';
import { tooManyPoints, TrackFileError } from '../../track/files/track-file-error.ts';
import { sizeOf } from '../laps/polyline.ts';
import { roadPoint, START_NAME, type Line, type Source } from '../source.ts';
import { strokesOf } from './svg-paths.ts';
import { descendantsOf, textOf, type Element } from './xml.ts';

const SHAPES = ['path', 'polygon', 'polyline', 'line', 'rect', 'circle', 'ellipse'];
const GROUPS = ['svg', 'g', 'a', 'switch'];
const HIDING_STYLE = /(display: ?none|visibility: ?hidden)/;
/** References can multiply a small file without end. */
const MOST_VISITS = 50_000;
const MOST_CHARACTERS = 10_000_000;
const MOST_DEPTH = 120;
const LONGEST_TRANSFORM = 500;
/** Of the drawing's size. */
const LARGEST_MARK = 0.12;

/** Only numbers and names leave this reader. Scripts, styles and outside references are never looked at. */
export function readSvg(root: Element): Source {
  const drawn = linesOf(root).filter(({ points }) => points.length > 1);
  const figures = drawn.filter(({ points }) => !isUprightBox(points));
  const size = sizeOf(figures.flatMap(({ points }) => points));
  const isMark = ({ points }: Line): boolean => sizeOf(points) <= LARGEST_MARK * size;
  // A box is a background or a frame, unless it is all that there is.
  const lines = figures.some(({ points }) => points.length > 2) || figures.length > 2 ? figures : drawn;
  if (lines.length === 0) {
    throw new TrackFileError(
      descendantsOf(root, 'image').length > 0
        ? 'this SVG holds a picture, but no path. Trace the lap as a path over it.'
        : 'this SVG draws no path.',
    );
  }
  const ticks = drawn.filter((line) => line.points.length === 2 && isMark(line));
  const start =
    drawn.find((line) => START_NAME.test(line.name) && isMark(line)) ?? (ticks.length === 1 ? ticks[0] : undefined);
  return { name: textOf(root, 'title'), units: 'drawing', lines, start: start && middleOf(start.points) };
}

function linesOf(root: Element): Line[] {
  const ids = idsIn(root, new Map());
  const lines: Line[] = [];
  const spent = { visits: 0, characters: 0, points: 0 };
  const visit = (element: Element, outer: string[], depth: number, usedAs = ''): void => {
    const { tag, attributes, children, line } = element;
    const { transform, style = '', d = '', points = '' } = attributes;
    spent.characters += d.length + points.length + style.length + outer.reduce((sum, { length }) => sum + length, 0);
    if (++spent.visits > MOST_VISITS || spent.characters > MOST_CHARACTERS || depth > MOST_DEPTH) {
      throw new TrackFileError('this drawing has too many shapes. Keep the lap, and delete the rest.');
    }
    if (attributes.display === 'none' || attributes.visibility === 'hidden' || HIDING_STYLE.test(style)) return;
    if (transform && transform.length > LONGEST_TRANSFORM) {
      throw new TrackFileError(`a transform may have at most ${LONGEST_TRANSFORM} characters.`, `Line ${line}`);
    }
    // The library parts numbers only at spaces and commas, but a minus sign parts them too.
    const transforms = transform ? [...outer, transform.replace(/\s+/g, ' ').replace(/([\d.])-/g, '$1 -')] : outer;
    const name = usedAs || (attributes['inkscape:label'] ?? attributes.id ?? '');
    if (GROUPS.includes(tag) || (tag === 'symbol' && usedAs)) {
      for (const child of children) visit(child, transforms, depth + 1);
    } else if (tag === 'use') {
      const target = ids.get(attributes.href ?? attributes['xlink:href'] ?? '');
      const shift = `translate(${parseFloat(attributes.x ?? '') || 0} ${parseFloat(attributes.y ?? '') || 0})`;
      if (target) visit(target, [...transforms, shift], depth + 1, name || target.attributes.id);
    } else if (SHAPES.includes(tag)) {
      for (const stroke of strokesOf(element, transforms)) {
        if ((spent.points += stroke.length) > MAX_FILE_POINTS) throw tooManyPoints();
        lines.push({ name, points: stroke.map(({ x, y }) => roadPoint(x, y)) });
      }
    }
  };
  visit(root, [], 0);
  return lines;
}

/** By the reference that finds each, so that one to another file finds nothing. */
function idsIn(element: Element, ids: Map<string, Element>): Map<string, Element> {
  if (element.attributes.id) ids.set(`#${element.attributes.id}`, element);
  for (const child of element.children) idsIn(child, ids);
  return ids;
}

function isUprightBox(points: readonly Vector[]): boolean {
  const { minX, minY, maxX, maxY } = boundsOf(points);
  const slack = 1e-3 * sizeOf(points);
  const isAt = (value: number, ...ends: number[]): boolean => ends.some((end) => Math.abs(value - end) <= slack);
  return points.length > 4 && points.every(({ x, y }) => isAt(x, minX, maxX) && isAt(y, minY, maxY));
}
