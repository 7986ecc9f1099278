import type { Pane } from './frame.ts';
import type { Viewport } from './viewport.ts';

export interface SplitLayout {
  columns: number;
  rows: number;
  /** One for each player, in reading order. */
  panes: Pane[];
  /** The cell that three players leave free in a grid of four. */
  spare: Pane | undefined;
}

/**
 * The grid whose panes have the longest short side. The camera zooms out until the braking distance fits, and the road
 * may run any way across a pane, so the short side decides how small the cars get.
 */
export function splitLayout(count: number, { width, height }: Viewport): SplitLayout {
  const shortSide = (columns: number): number => Math.min(width / columns, height / Math.ceil(count / columns));
  let columns = 1;
  for (let tried = 2; tried <= count; tried++) if (shortSide(tried) > shortSide(columns)) columns = tried;
  const rows = Math.ceil(count / columns);
  const cell = (index: number): Pane => ({
    left: (index % columns) / columns,
    top: Math.floor(index / columns) / rows,
    width: 1 / columns,
    height: 1 / rows,
  });
  const panes = Array.from({ length: count }, (_, index) => cell(index));
  return { columns, rows, panes, spare: columns * rows > count ? cell(count) : undefined };
}
