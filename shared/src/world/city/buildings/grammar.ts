import { convexInset, edgesOf, partWay } from '../../../geometry/polygons.ts';
import { distance, type Vector } from '../../../geometry/vector.ts';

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

/** Rewrites a shape by the first rule that applies, and so on down. What no rule applies to is the result. */
export function derive<Context>(shape: Shape, rules: readonly Rule<Context>[], context: Context): Shape[] {
  const rule = rules.find(({ symbol, when }) => symbol === shape.symbol && (when?.(shape, context) ?? true));
  return rule ? rule.make(shape, context).flatMap((part) => derive(part, rules, context)) : [shape];
}

export function rename(shape: Shape, symbol: string): Shape {
  return { ...shape, symbol };
}

/** A prism that stands on top of the shape. */
export function extrude(shape: Shape, symbol: string, heightM: number): Shape {
  return { ...shape, symbol, bottomM: shape.topM, topM: shape.topM + heightM };
}

/** Nothing, if the shape is too thin for it. */
export function inset(shape: Shape, symbol: string, byM: number): Shape[] {
  const outline = convexInset(shape.outline, byM);
  return outline.length < 3 ? [] : [{ ...shape, symbol, outline }];
}

export function splitUp(shape: Shape, parts: readonly Part[]): Shape[] {
  return spans(heightOf(shape), parts).map(({ symbol, fromM, toM }) => ({
    ...shape,
    symbol,
    bottomM: shape.bottomM + fromM,
    topM: shape.bottomM + toM,
  }));
}

export function splitAcross(face: Shape, parts: readonly Part[]): Shape[] {
  const [from, to] = face.outline;
  const widthM = widthOf(face);
  return spans(widthM, parts).map(({ symbol, fromM, toM }) => ({
    ...face,
    symbol,
    outline: [partWay(from, to, fromM / widthM), partWay(from, to, toM / widthM)],
  }));
}

/** The upright faces of a prism. */
export function splitFaces(shape: Shape, symbolFor: (edge: number) => string): Shape[] {
  return edgesOf(shape.outline).map(({ from, to }, edge) => ({
    ...shape,
    symbol: symbolFor(edge),
    outline: [from, to],
  }));
}

/** Tiles a face with as many cells of at least this width, and about this height, as fit. */
export function fit(face: Shape, symbol: string, cellWidthM: number, cellHeightM: number): Shape[] {
  const columns = Math.floor(widthOf(face) / cellWidthM + 1e-6);
  const rows = Math.round(heightOf(face) / cellHeightM);
  return columns > 0 && rows > 0 ? [{ ...face, symbol, columns, rows }] : [];
}

export function widthOf({ outline }: Shape): number {
  return distance(outline[0], outline[1]);
}

export function heightOf({ bottomM, topM }: Shape): number {
  return topM - bottomM;
}

function spans(totalM: number, parts: readonly Part[]): { symbol: string; fromM: number; toM: number }[] {
  const fixedM = parts.reduce((sum, [, size]) => sum + (size === 'rest' ? 0 : size), 0);
  const restM = Math.max(0, totalM - fixedM) / parts.filter(([, size]) => size === 'rest').length;
  let toM = 0;
  return parts
    .map(([symbol, size]) => {
      const fromM = toM;
      toM = Math.min(totalM, fromM + (size === 'rest' ? restM : size));
      return { symbol, fromM, toM };
    })
    .filter((span) => span.toM - span.fromM > 1e-6);
}
