import { convexInset, partWay } from '../../../geometry/polygons.ts';
import { magnitude, type Vector } from '../../../geometry/vector.ts';

/** A symbol with its geometry: a prism over a convex outline, or a face over an outline of two points. */
export interface Shape {
  symbol: string;
  outline: Vector[];
  bottomM: number;
  topM: number;
  /** A face that `fit` has tiled stands for this many equal cells. */
  columns: number;
  rows: number;
}

export interface Rule<Context> {
  symbol: string;
  when?: (shape: Shape, context: Context) => boolean;
  make: (shape: Shape, context: Context) => Shape[];
}

/** A part of a split: its size in metres, or `rest` for an equal share of what the others leave. */
export type Part = [symbol: string, size: number | 'rest'];

/** A function that rewrites a shape by the first rule that applies, and so on down, and gives what no rule applies to. */
export function grammarOf<Context>(rules: readonly Rule<Context>[]): (shape: Shape, context: Context) => Shape[] {
  const bySymbol = new Map(rules.map(({ symbol }) => [symbol, rules.filter((rule) => rule.symbol === symbol)]));
  const derive = (shape: Shape, context: Context, derived: Shape[] = []): Shape[] => {
    const rule = bySymbol.get(shape.symbol)?.find(({ when }) => when?.(shape, context) ?? true);
    if (rule) for (const part of rule.make(shape, context)) derive(part, context, derived);
    else derived.push(shape);
    return derived;
  };
  return derive;
}

export function rename(shape: Shape, symbol: string): Shape {
  return partOf(shape, symbol, shape.outline);
}

/** A prism that stands on top of the shape. */
export function extrude(shape: Shape, symbol: string, heightM: number): Shape {
  return partOf(shape, symbol, shape.outline, shape.topM, shape.topM + heightM);
}

/** Nothing, if the shape is too thin for it. */
export function inset(shape: Shape, symbol: string, byM: number): Shape[] {
  const outline = convexInset(shape.outline, byM);
  return outline.length < 3 ? [] : [partOf(shape, symbol, outline)];
}

export function splitUp(shape: Shape, parts: readonly Part[]): Shape[] {
  return split(heightOf(shape), parts, (symbol, fromM, toM) =>
    partOf(shape, symbol, shape.outline, shape.bottomM + fromM, shape.bottomM + toM),
  );
}

export function splitAcross(face: Shape, parts: readonly Part[]): Shape[] {
  const [from, to] = face.outline;
  const widthM = widthOf(face);
  return split(widthM, parts, (symbol, fromM, toM) =>
    partOf(face, symbol, [partWay(from, to, fromM / widthM), partWay(from, to, toM / widthM)]),
  );
}

/** The upright faces of a prism. */
export function splitFaces(shape: Shape, symbolFor: (edge: number) => string): Shape[] {
  return shape.outline.map((from, edge, outline) =>
    partOf(shape, symbolFor(edge), [from, outline[(edge + 1) % outline.length]]),
  );
}

/** Tiles a face with as many cells of at least this width, and about this height, as fit. */
export function fit(face: Shape, symbol: string, cellWidthM: number, cellHeightM: number): Shape[] {
  const columns = Math.floor(widthOf(face) / cellWidthM + 1e-6);
  const rows = Math.round(heightOf(face) / cellHeightM);
  const { outline, bottomM, topM } = face;
  return columns > 0 && rows > 0 ? [{ symbol, outline, bottomM, topM, columns, rows }] : [];
}

export function widthOf({ outline }: Shape): number {
  return magnitude(outline[1].x - outline[0].x, outline[1].y - outline[0].y);
}

export function heightOf({ bottomM, topM }: Shape): number {
  return topM - bottomM;
}

/** Spelt out, as a town has tens of thousands of shapes and spreading one is slow. */
function partOf(whole: Shape, symbol: string, outline: Vector[], bottomM = whole.bottomM, topM = whole.topM): Shape {
  return { symbol, outline, bottomM, topM, columns: whole.columns, rows: whole.rows };
}

function split(
  totalM: number,
  parts: readonly Part[],
  make: (symbol: string, fromM: number, toM: number) => Shape,
): Shape[] {
  let fixedM = 0;
  let rests = 0;
  for (const part of parts) {
    if (part[1] === 'rest') rests++;
    else fixedM += part[1];
  }
  const shapes: Shape[] = [];
  let fromM = 0;
  for (const part of parts) {
    const toM = Math.min(totalM, fromM + (part[1] === 'rest' ? Math.max(0, totalM - fixedM) / rests : part[1]));
    if (toM - fromM > 1e-6) shapes.push(make(part[0], fromM, toM));
    fromM = toM;
  }
  return shapes;
}
