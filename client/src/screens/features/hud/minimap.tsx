import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Track } from '../../../../../shared/src/track/track.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { outlineOf, TrackOutline, type Outline } from '../../blocks/ui/track-outline.tsx';
import { inkOn } from '../player/car-number.tsx';
import type { Readouts } from './readouts.ts';

/** One without a number is a ghost. */
type Marked = Pick<EntrantView, 'slot' | 'colour'> & { number?: number };

const GHOST_SHAPE = 'M-4 4.5V-.5a4 4 0 0 1 8 0v5l-2-1.6-2 1.6-2-1.6zM-1.5-1.5v1.8M1.5-1.5v1.8';

interface MinimapProps {
  track: Track;
  entrants: readonly Marked[];
  readouts: Readouts;
  /** The slots that stand out, if not just the followed car's. */
  marked?: readonly (number | undefined)[];
}

export function Minimap({ track, entrants, readouts, marked = [readouts.slot.value] }: MinimapProps): JSX.Element {
  const { project } = useMemo(() => outlineOf(track), [track]);
  const isMarked = ({ slot }: Marked): boolean => marked.includes(slot);
  // The followed car is drawn last, on top.
  const stacked = entrants.toSorted((a, b) => Number(isMarked(a)) - Number(isMarked(b)));
  return (
    <div class="minimap">
      <TrackOutline track={track} label="Map of the track and its cars">
        {stacked.map((entrant) => (
          <Marker key={entrant.slot} {...{ entrant, project, readouts }} isFollowed={isMarked(entrant)} />
        ))}
      </TrackOutline>
    </div>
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
