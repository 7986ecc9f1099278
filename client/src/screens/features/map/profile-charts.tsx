import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import { sampleAt } from '../../../../../shared/src/track/locate.ts';
import { NOMINAL_CAR } from '../../../../../shared/src/track/speed-profile.ts';
import { SECTOR_COUNT, type Track } from '../../../../../shared/src/track/track.ts';
import { wholeKmh } from '../../blocks/ui/format.ts';
import './profile-charts.css';

interface ProfileProps {
  track: Track;
  /** The distance along the lap that the pointer is over. */
  cursorM: Signal<number | undefined>;
  /** `ChartMark`s. */
  children?: ComponentChildren;
}

const COLUMNS = 700;
const STRAIGHT_RADIUS_M = 1000;
/** The tightest radius that the curvature chart's height stands for is never wider than this. */
const GENTLEST_SCALE_M = 60;
/** Corner numbers closer than this share of the lap would overprint. */
const LABEL_SPACING = 0.036;

/** Curvature and speed round the lap. */
export function ProfileCharts({ track, cursorM, children }: ProfileProps): JSX.Element {
  const { bends, speeds, labelled } = useMemo(() => {
    const tightest = track.smoothCurvature.reduce((most, bend) => Math.max(most, Math.abs(bend)), 1 / GENTLEST_SCALE_M);
    let lastM = -Infinity;
    return {
      bends: areaPath(track.smoothCurvature, (bend) => 0.5 - (0.48 * bend) / tightest, 0.5),
      speeds: areaPath(track.speedMs, (speedMs) => 1 - (0.94 * speedMs) / NOMINAL_CAR.topSpeedMs, 1.1),
      labelled: track.corners.filter(({ apexM }) => {
        const hasRoom = apexM - lastM > LABEL_SPACING * track.lengthM;
        if (hasRoom) lastM = apexM;
        return hasRoom;
      }),
    };
  }, [track]);

  function point(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    cursorM.value = clamp((event.clientX - left) / width, 0, 0.9999) * track.lengthM;
  }

  return (
    <section class="panel profiles" aria-label="Profiles">
      <Readouts track={track} cursorM={cursorM} />
      <div class="plots" onPointerDown={point} onPointerMove={point} onPointerLeave={() => (cursorM.value = undefined)}>
        <div class="plot-corners" aria-hidden="true">
          {labelled.map(({ number, apexM }) => (
            <span key={number} style={{ left: shareOfLap(track, apexM) }}>
              {number}
            </span>
          ))}
        </div>
        <Plot kind="bends" label="Curvature round the lap, with left turns upward" path={bends} />
        <Plot kind="speeds" label="Speed round the lap" path={speeds} />
        {Array.from({ length: SECTOR_COUNT - 1 }, (_, i) => (
          <ChartMark key={i} track={track} distanceM={((i + 1) * track.lengthM) / SECTOR_COUNT} colour="var(--line)" />
        ))}
        {children}
        <Cursor track={track} cursorM={cursorM} />
      </div>
    </section>
  );
}

interface ChartMarkProps {
  track: Track;
  distanceM: number;
  colour: string;
}

/** A line down both charts. */
export function ChartMark({ track, distanceM, colour }: ChartMarkProps): JSX.Element {
  return <i class="plot-mark" style={{ left: shareOfLap(track, distanceM), color: colour }} />;
}

function Cursor({ track, cursorM }: ProfileProps): JSX.Element | null {
  return cursorM.value === undefined ? null : (
    <ChartMark track={track} distanceM={cursorM.value} colour="var(--focus)" />
  );
}

function Plot({ kind, label, path }: { kind: string; label: string; path: string }): JSX.Element {
  return (
    <svg class={kind} viewBox={`0 0 ${COLUMNS} 1`} preserveAspectRatio="none" role="img" aria-label={label}>
      <path d={path} />
    </svg>
  );
}

/** The values under the pointer, or else the lap's extremes. */
function Readouts({ track, cursorM }: ProfileProps): JSX.Element {
  const { smoothCurvature, speedMs } = track;
  const extremes = useMemo(() => {
    const sorted = speedMs.toSorted();
    const tightest = smoothCurvature.reduce((most, bend) => Math.max(most, Math.abs(bend)), 0);
    return [
      `Tightest ${Math.round(1 / tightest)} m`,
      `${wholeKmh(sorted[0])}–${wholeKmh(sorted[track.count - 1])} km/h`,
    ];
  }, [track]);
  const atM = cursorM.value;
  const sample = sampleAt(track, atM ?? 0);
  const [bend, speed] =
    atM === undefined ? extremes : [describeBend(smoothCurvature[sample]), `${wholeKmh(speedMs[sample])} km/h`];
  return (
    <div class="readouts">
      <div>
        <span class="label">{atM === undefined ? 'Corner' : `At ${Math.round(atM)} m`}</span>
      </div>
      <div>
        <span class="label">Curvature</span>
        <b>{bend}</b>
      </div>
      <div>
        <span class="label">Speed</span>
        <b>{speed}</b>
      </div>
    </div>
  );
}

function describeBend(curvature: number): string {
  const radiusM = 1 / Math.abs(curvature);
  return radiusM > STRAIGHT_RADIUS_M ? 'Straight' : `${curvature > 0 ? 'Left' : 'Right'}, ${Math.round(radiusM)} m`;
}

function shareOfLap({ lengthM }: Track, distanceM: number): string {
  return `${(100 * (distanceM % lengthM)) / lengthM}%`;
}

/** Heights run from 0 at the top to 1. The path closes outside the chart, so that only its top edge is seen stroked. */
function areaPath(values: Float64Array, heightOf: (value: number) => number, base: number): string {
  const points = Array.from({ length: COLUMNS + 1 }, (_, column) => {
    const value = values[Math.round((column * values.length) / COLUMNS) % values.length];
    return `${column === 0 ? -2 : column === COLUMNS ? COLUMNS + 2 : column} ${heightOf(value).toFixed(3)}`;
  });
  return `M-2 ${base}L${points.join('L')}V${base}`;
}
