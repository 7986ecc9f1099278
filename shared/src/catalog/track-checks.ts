import { describeKnownCars } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import type { CheckedTrack } from '../protocol/tracks.ts';
import { styleNamed } from '../styles/builtin-styles.ts';
import type { Surfaces } from '../track/surfaces.ts';
import { DEFAULT_THEME, type TrackData } from '../track/track-data.ts';
import { trackName } from '../track/track-name.ts';
import { HttpError } from './http-error.ts';
import type { CatalogParts, TrackStorage } from './parts.ts';

type CarParts = Pick<CatalogParts, 'cars'> & { store: { tracks: TrackStorage } };

export function surfacesOf(themes: CatalogParts['themes'], themeName = DEFAULT_THEME): Surfaces {
  const theme = themes.get(themeName);
  if (theme) return theme.surfaces;
  const message = `There is no theme "${trackName(themeName)}". Use one of: ${[...themes.keys()].join(', ')}.`;
  throw new HttpError(400, 'no_such_theme', message);
}

function carNamed(cars: CatalogParts['cars'], name: string): CarModel {
  const car = cars.get(name);
  if (car) return car;
  throw new HttpError(400, 'no_such_car', describeKnownCars(cars));
}

/** The car that a request names, or else the one that the track's style is for, as in a room. */
export async function requestedCar({ cars, store }: CarParts, trackId: string, name?: string): Promise<CarModel> {
  return carNamed(cars, name ?? styleNamed((await store.tracks.get(trackId))?.track.style).car);
}

export function drivable({ track, verdict, ...imported }: CheckedTrack): TrackData {
  if (verdict.valid) return track;
  const advice = 'mends' in imported ? '' : ' Importing it with mend=true may mend it.';
  throw new HttpError(422, 'not_drivable', `The track is not drivable. ${verdict.reasons[0].message}${advice}`);
}
