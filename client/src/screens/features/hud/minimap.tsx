import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { poseAt } from '../../../../../shared/src/track/locate.ts';
import { pitLaneOf } from '../../../../../shared/src/track/pit-lane.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { outlineOf, TrackOutline, type Outline } from '../../blocks/ui/track-outline.tsx';
import { inkOn } from '../player/car-number.tsx';
import type { Readouts } from './readouts.ts';

/** One without a number is a ghost. */
type Marked = Pick<EntrantView, 'slot' | 'colour'> & { number?: number };

const PIT_MARK_AWAY = 8;
const GHOST_SHAPE = 'M-4 4.5V-.5a4 4 0 0 1 8 0v5l-2-1.6-2 1.6-2-1.6zM-1.5-1.5v1.8M1.5-1.5v1.8';

interface MinimapProps {
  track: Track;
  hasPitLane?: boolean;
  entrants: readonly Marked[];
  readouts: Readouts;
  /** The slots that stand out, if not just the followed car's. */
  marked?: readonly (number | undefined)[];
}

export function Minimap({
  track,
  hasPitLane,
  entrants,
  readouts,
  marked = [readouts.slot.value],
}: MinimapProps): JSX.Element {
  const { project } = useMemo(() => outlineOf(track), [track]);
  const isMarked = ({ slot }: Marked): boolean => marked.includes(slot);
  // The followed car is drawn last, on top.
  const stacked = entrants.toSorted((a, b) => Number(isMarked(a)) - Number(isMarked(b)));
  return (
    <div class="minimap">
      <TrackOutline track={track} label="Map of the track and its cars">
        {hasPitLane && <PitMark track={track} project={project} />}
        {stacked.map((entrant) => (
          <Marker key={entrant.slot} {...{ entrant, project, readouts }} isFollowed={isMarked(entrant)} />
        ))}
      </TrackOutline>
    </div>
  );
}

/** Beside the entry, on the lane's side. */
function PitMark({ track, project }: Pick<MinimapProps, 'track'> & Pick<Outline, 'project'>): JSX.Element {
  const { entryM, side } = pitLaneOf(track);
  const { x, y, heading } = poseAt(track, entryM);
  const [mapX, mapY] = project(x, y);
  const away = side * PIT_MARK_AWAY;
  return (
    <g transform={`translate(${mapX - away * Math.sin(heading)},${mapY - away * Math.cos(heading)})`}>
      <rect x="-3.5" y="-3.5" width="7" height="7" rx="1" fill="#1a66d9" />
      <text y="1.9" fill="#fff">
        P
      </text>
    </g>
  );
}

interface MarkerProps {
  entrant: Marked;
  project: Outline['project'];
  readouts: Readouts;
  isFollowed: boolean;
}

function Marker({ entrant: { slot, colour, number }, project, readouts, isFollowed }: MarkerProps): JSX.Element {
  const transform = useComputed(() => {
    const place = readouts.places.value.at(slot);
    return place
      ? `translate(${project(place.x, place.y)
          .map((value) => value.toFixed(1))
          .join()})`
      : 'scale(0)';
  });
  return (
    <g transform={transform}>
      {number === undefined ? (
        <path d={GHOST_SHAPE} fill={colour} stroke="#000" stroke-width="0.8" />
      ) : isFollowed ? (
        <rect x="-5.2" y="-5.2" width="10.4" height="10.4" rx="2" fill={colour} stroke="#fff" stroke-width="1.4" />
      ) : (
        <circle r="4" fill={colour} stroke="#000" stroke-width="0.6" />
      )}
      <text y="1.9" fill={inkOn(colour)}>
        {number}
      </text>
    </g>
  );
}
