import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { BUILTIN_CARS, BUILTIN_CARS_BY_NAME } from '../../../../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../../../../shared/src/cars/car-model.ts';
import { remembered } from '../../../storage/remembered.ts';
import { fetchJson } from '../../blocks/browser/api.ts';
import { Segmented, Select } from '../../blocks/ui/fields.tsx';

/** The car last picked in a lobby, or empty to suit each track. An owner's lasts for the visit, as it may be removed. */
export const favouriteCar = remembered('car', (stored) =>
  typeof stored === 'string' && BUILTIN_CARS_BY_NAME.has(stored) ? stored : '',
);

const known = signal(BUILTIN_CARS);
let fetching: Promise<unknown> | undefined;

/** The built-in cars at once, and the server's own too once they have come. */
function useCars(): readonly CarModel[] {
  useEffect(() => {
    fetching ??= fetchJson<CarModel[]>('/api/cars').then(
      (cars) => (known.value = cars),
      () => (fetching = undefined),
    );
  }, []);
  return known.value;
}

export function CarTitle({ name }: { name: string }): JSX.Element {
  return <>{useCars().find((car) => car.name === name)?.title ?? name}</>;
}

interface CarChoiceProps {
  value: string;
  onChange: (name: string) => void;
  disabled?: boolean;
  /** Says how the chosen car feels. */
  hasNote?: boolean;
  /** Adds an empty choice, which leaves it to the track, and names the car that this gives now. */
  suited?: string;
}

export function CarChoice({ hasNote, suited, ...field }: CarChoiceProps): JSX.Element {
  const cars = useCars();
  const options = cars.map(({ name, title }) => ({ value: name, label: title }));
  if (suited) options.unshift({ value: '', label: 'Auto' });
  const car = hasNote ? cars.find(({ name }) => name === (field.value || suited)) : undefined;
  const note = car && (field.value ? car.about : `${car.title}, to suit the track. ${car.about}`);
  const Field = cars.length > BUILTIN_CARS.length ? Select : Segmented;
  return <Field label="Car" {...{ options, note }} {...field} />;
}
