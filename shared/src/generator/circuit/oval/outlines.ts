import { between, type Random } from '../../../geometry/random.ts';
import { clamp, TAU, wrap } from '../../../geometry/scalar.ts';
import type { OvalShape } from '../../../styles/brief.ts';
import { radialPoints } from '../../radial.ts';
import { lapLength, roundOff, scaled, type Skeleton, type Vertex } from '../skeleton.ts';

/** The eastern half of an outline, anticlockwise from the south, for turns of radius 1 that are `span` each side. */
type Half = (span: number) => Vertex[];

/** A turn is rounded from as many vertices as keeps each within this. */
const WIDEST_PART_RAD = 2;
/** Any shorter leaves no straights, so the turns shrink instead. */
const SHORTEST_SPAN = 1.45;

export const vertex = (x: number, y: number, radiusM: number): Vertex => ({ x, y, radiusM });

/** Each outline is the shortest way round circles on a few radial points, and leaves its span to be fitted. */
const OUTLINES: Record<OvalShape, (random: Random) => (span: number) => Skeleton> = {
  paperclip: (random) => onTwoPoints(random, 1000),
  egg: (random) => onTwoPoints(random, 0.8),

  rectangle: (random) => {
    // The northern pair of a square's corners lie as far out as one point, and the southern as its opposite.
    const [north, , south] = radialPoints(random, 4, 3);
    const top = Math.min(1, Math.abs(north.x / south.x));
    const radius = between(random, 0.7, 0.9);
    return (span) =>
      roundCircles([
        vertex(span, -0.5, radius),
        vertex(top * span, 0.5, radius),
        vertex(-top * span, 0.5, radius),
        vertex(-span, -0.5, radius),
      ]);
  },

  'tri-oval': (random) => {
    const rise = riseOfThreePoints(random, 0.19);
    const radius = between(random, 1.5, 2.2);
    return (span) =>
      roundCircles([vertex(span, 0, 0.9), vertex(0, rise * span + 0.9 - radius, radius), vertex(-span, 0, 0.9)]);
  },

  'd-shape': (random) => {
    const slopeRad = Math.atan(riseOfThreePoints(random, 0.25));
    return (span) => {
      const radius = 0.9 + (0.95 * span) / Math.sin(slopeRad);
      const front = vertex(0, span * Math.tan(slopeRad) - (radius - 0.9) / Math.cos(slopeRad), radius);
      return roundCircles([vertex(span, 0, 0.9), front, vertex(-span, 0, 0.9)]);
    };
  },

  triangle: (random) => {
    // Not mirrored, so that each of its three turns is different.
    const [apex, west, east] = radialPoints(random, 3, 1.5);
    const halfBase = (west.y - east.y) / 2;
    const [lean, rise] = [(west.y + east.y) / 2 / halfBase, (0.42 * (apex.x - (west.x + east.x) / 2)) / halfBase];
    return (span) =>
      roundCircles([vertex(span, 0, 0.85), vertex(2 * lean * span, rise * span, 1), vertex(-span, 0, 0.85)]);
  },
};

/** Each end's turn is as wide as its point is far out. */
function onTwoPoints(random: Random, stability: number): (span: number) => Skeleton {
  const [east, west] = radialPoints(random, 2, stability);
  const taper = (east.x + west.x) / (east.x - west.x);
  return (span) => roundCircles([vertex(span, 0, 1 + taper), vertex(-span, 0, 1 - taper)]);
}

/** How far the first of three radial points stands from the line of the others, over half their span, once flattened. */
function riseOfThreePoints(random: Random, flattening: number): number {
  const [apex, west, east] = radialPoints(random, 3, 2);
  return (flattening * (2 * apex.x - west.x - east.x)) / (west.y - east.y);
}

/** An oval of this length, whose turns have about this radius. Its back straight is to the south. */
export function ovalOutline(random: Random, shape: OvalShape, lengthM: number, radiusM: number): Skeleton {
  return fitSpan(OUTLINES[shape](random), lengthM, radiusM);
}

/** A figure of eight: a paperclip whose straights cross over at one end, into a smaller round loop. */
export function crossedOutline(random: Random, lengthM: number, radiusM: number): Skeleton {
  const slope = Math.tan(between(random, 0.6, 0.75));
  const loop = between(random, 0.75, 1.1);
  const neck = loop * Math.sqrt(1 + 1 / slope ** 2) + loop;
  const half = (span: number): Vertex[] => [
    vertex(-1 / slope - 2 * span - 1, -1, 1),
    vertex(-1 / slope, -1, 1),
    vertex(neck, slope * neck, loop),
  ];
  const outline = (span: number): Skeleton => [
    ...half(span),
    ...half(span)
      .map(({ x, y, radiusM }) => vertex(x, -y, radiusM))
      .reverse(),
  ];
  return fitSpan(outline, lengthM, radiusM);
}

/** A paperclip whose back straight dips into a loop in the infield, and leaves it over its own way in. */
export function loopedOutline(random: Random, lengthM: number, radiusM: number): Skeleton {
  const loop = between(random, 0.37, 0.42);
  const reach = loop * (1 + Math.SQRT2);
  const half: Half = (span) => [
    vertex(span + 1, -1, 1),
    vertex(span + 1, 1, 1),
    vertex(0.5, 1, 0.7),
    vertex(-reach, 0.5 - reach, loop),
  ];
  return fitSpan(mirrored(half), lengthM, radiusM);
}

function mirrored(half: Half): (span: number) => Skeleton {
  return (span) => [
    ...half(span),
    ...half(span)
      .map(({ x, y, radiusM }) => vertex(-x, y, radiusM))
      .reverse(),
  ];
}

/** The shortest lap round these circles, in anticlockwise order. Each is a vertex at its centre. */
function roundCircles(circles: readonly Vertex[]): Skeleton {
  const headings = circles.map((from, i) => {
    const to = circles[(i + 1) % circles.length];
    const apart = Math.hypot(to.x - from.x, to.y - from.y);
    return Math.atan2(to.y - from.y, to.x - from.x) - Math.asin(clamp((to.radiusM - from.radiusM) / apart, -1, 1));
  });
  return circles.flatMap(({ x, y, radiusM }, i) => {
    const inRad = headings[(i + circles.length - 1) % circles.length];
    const turnRad = wrap(headings[i] - inRad, TAU);
    const parts = Math.ceil(turnRad / WIDEST_PART_RAD);
    const reach = radiusM / Math.cos(turnRad / parts / 2);
    return Array.from({ length: parts }, (_, part) => {
      const headingRad = inRad + ((part + 0.5) * turnRad) / parts;
      return vertex(x + reach * Math.sin(headingRad), y - reach * Math.cos(headingRad), radiusM);
    });
  });
}

/** Finds the span that gives the length, by bisection. */
export function fitSpan(outline: (span: number) => Skeleton, lengthM: number, radiusM: number): Skeleton {
  const sized = (span: number): Skeleton => scaled(outline(span), radiusM);
  let least = SHORTEST_SPAN;
  let most = Math.max(least, lengthM / radiusM / 4);
  while (most - least > 0.001) {
    const span = (least + most) / 2;
    if (lapLength(roundOff(sized(span))) < lengthM) least = span;
    else most = span;
  }
  return scaled(sized(least), lengthM / lapLength(roundOff(sized(least))));
}
