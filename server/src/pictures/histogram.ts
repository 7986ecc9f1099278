import { escapeMarkup, px } from '../../../shared/src/pictures/markup.ts';

export interface Axis {
  label: string;
  values: readonly number[];
}

const BINS = 12;
const CELL = 20;
const SIDE = BINS * CELL;
const LEFT = 62;
const TOP = 8;
const BINS_PER_TICK = 3;

/** A two-dimensional histogram of pairs of values, as an SVG element for a page to style. */
export function histogramSvg(across: Axis, up: Axis): string {
  const columns = binning(across.values);
  const rows = binning(up.values);
  const counts = new Array<number>(BINS * BINS).fill(0);
  across.values.forEach((value, i) => counts[rows.binOf(up.values[i]) * BINS + columns.binOf(value)]++);
  const most = Math.max(...counts);
  const cells = counts.flatMap((count, i) => {
    if (count === 0) return [];
    const place = `x="${LEFT + (i % BINS) * CELL}" y="${TOP + SIDE - (Math.floor(i / BINS) + 1) * CELL}"`;
    const fill = `hsl(${px(8 + (42 * count) / most)} 95% ${px(24 + (44 * count) / most)}%)`;
    return `<rect ${place} width="${CELL - 1}" height="${CELL - 1}" fill="${fill}"><title>${count}</title></rect>`;
  });
  const ticks = Array.from({ length: BINS / BINS_PER_TICK + 1 }, (_, tick) => {
    const bin = tick * BINS_PER_TICK;
    return (
      `<text x="${LEFT + bin * CELL}" y="${TOP + SIDE + 16}" text-anchor="middle">${columns.edge(bin)}</text>` +
      `<text x="${LEFT - 6}" y="${TOP + SIDE - bin * CELL + 4}" text-anchor="end">${rows.edge(bin)}</text>`
    );
  });
  const [acrossLabel, upLabel] = [across.label, up.label].map(escapeMarkup);
  return (
    `<svg viewBox="0 0 ${LEFT + SIDE + 16} ${TOP + SIDE + 42}" role="img" aria-label="${upLabel} against ${acrossLabel}">` +
    `<rect x="${LEFT}" y="${TOP}" width="${SIDE}" height="${SIDE}" fill="#0f131d"/>${cells.join('')}${ticks.join('')}` +
    `<text x="${LEFT + SIDE / 2}" y="${TOP + SIDE + 36}" text-anchor="middle">${acrossLabel}</text>` +
    `<text transform="translate(12 ${TOP + SIDE / 2}) rotate(-90)" text-anchor="middle">${upLabel}</text></svg>`
  );
}

/** The narrowest bins of a round width that cover the values. */
function binning(values: readonly number[]): { binOf(value: number): number; edge(bin: number): number } {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const needed = Math.max(0.01, (most - least) / (BINS - 1));
  const decade = 10 ** Math.floor(Math.log10(needed));
  const width = decade * ([1, 1.5, 2, 2.5, 3, 4, 5].find((factor) => factor * decade >= needed) ?? 10);
  const first = Math.floor(least / width);
  return {
    binOf: (value) => Math.min(BINS - 1, Math.floor(value / width) - first),
    edge: (bin) => Number(((first + bin) * width).toPrecision(5)),
  };
}
