import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import './track-outline.css';

/** A closed centre line in metres, such as a `Track` or any `Curve`. */
interface Loop {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
}

const MOST_POINTS = 400;
/** The drawing is this many units along its longer side, plus a margin, whatever the track's size. */
const SPAN = 100;
const MARGIN = 7;

export interface Outline {
  viewBox: string;
  path: string;
  /** From world metres to the drawing's units. */
  project: (x: number, y: number) => [x: number, y: number];
}

export function outlineOf(loop: Loop): Outline {
  const stride = Math.ceil(loop.x.length / MOST_POINTS);
  const thin = (values: ArrayLike<number>): number[] => Array.from(values).filter((_, i) => i % stride === 0);
  const [xs, ys] = [thin(loop.x), thin(loop.y)];
  const [west, north] = [Math.min(...xs), Math.max(...ys)];
  const [widthM, heightM] = [Math.max(...xs) - west, north - Math.min(...ys)];
  const scale = SPAN / Math.max(widthM, heightM, 1);
  const project: Outline['project'] = (x, y) => [MARGIN + (x - west) * scale, MARGIN + (north - y) * scale];
  const points = xs.map((x, i) => project(x, ys[i]).map((value) => value.toFixed(2)));
  const viewBox = `0 0 ${widthM * scale + 2 * MARGIN} ${heightM * scale + 2 * MARGIN}`;
  return { viewBox, path: `M${points.join('L')}Z`, project };
}

interface TrackOutlineProps {
  track: Loop;
  label: string;
  /** SVG drawn on top, in the units of `outlineOf(track).project`. */
  children?: ComponentChildren;
}

/** A track's shape, with its start line and direction. It fills its parent. */
export function TrackOutline({ track, label, children }: TrackOutlineProps): JSX.Element {
  const { viewBox, path, project } = useMemo(() => outlineOf(track), [track]);
  const headingDeg = (Math.atan2(track.y[0] - track.y[1], track.x[1] - track.x[0]) * 180) / Math.PI;
  return (
    <svg class="track-outline" viewBox={viewBox} role="img" aria-label={label}>
      <path class="track-outline-edge" d={path} />
      <path class="track-outline-road" d={path} />
      <path
        class="track-outline-start"
        d="M0-3.4v6.8M3-2.2l2.6 2.2L3 2.2"
        transform={`translate(${project(track.x[0], track.y[0]).join()}) rotate(${headingDeg})`}
      />
      {children}
    </svg>
  );
}

/** A stored track's coarse outline, as decoration. */
export function Thumbnail({ outline }: { outline: readonly [x: number, y: number][] }): JSX.Element {
  const loop = useMemo(() => ({ x: outline.map(([x]) => x), y: outline.map(([, y]) => y) }), [outline]);
  return <TrackOutline track={loop} label="" />;
}
