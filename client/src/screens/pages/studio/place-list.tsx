import type { JSX } from 'preact';
import type { Reason } from '../../../../../shared/src/protocol/generator.ts';
import { camera } from './editor.ts';

const PLACE_PIXELS_PER_M = 2.5;

/** Numbered as their rings on the map are. */
export function PlaceList({
  kind,
  places,
}: {
  kind: 'Faults' | 'Mends';
  places: readonly Reason[];
}): JSX.Element | null {
  if (places.length === 0) return null;
  const show = (place: Reason): void =>
    camera.lookAt(place, Math.max(PLACE_PIXELS_PER_M, camera.view.value.pixelsPerM));
  return (
    <ol class={`places ${kind.toLowerCase()}`} aria-label={kind}>
      {places.map((place, i) => (
        <li key={i}>
          <button type="button" title="Show it on the map" onClick={() => show(place)}>
            <b>{i + 1}</b>
            {place.message}
          </button>
        </li>
      ))}
    </ol>
  );
}
