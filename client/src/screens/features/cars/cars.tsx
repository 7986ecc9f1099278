import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { BUILTIN_CARS, BUILTIN_CARS_BY_NAME, DEFAULT_CAR } from '../../../../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../../../../shared/src/cars/car-model.ts';
import { remembered } from '../../../storage/remembered.ts';
import { fetchJson } from '../../blocks/browser/api.ts';
import { Segmented, Select } from '../../blocks/ui/fields.tsx';

/** The car last picked, which links to a race or a trial then name. An owner's lasts for the visit, as it may be removed. */
export const favouriteCar = remembered('car', (stored) =>
  typeof stored === 'string' && BUILTIN_CARS_BY_NAME.has(stored) ? stored : DEFAULT_CAR.name,
);

const known = signal(BUILTIN_CARS);
let fetching: Promise<unknown> | undefined;

/** The built-in cars at once, and the server's own too once they have come. */
export function useCars(): readonly CarModel[] {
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
}

export function CarChoice({ hasNote, ...field }: CarChoiceProps): JSX.Element {
  const cars = useCars();
  const options = cars.map(({ name, title }) => ({ value: name, label: title }));
  const note = hasNote ? cars.find(({ name }) => name === field.value)?.about : undefined;
  const Field = cars.length > BUILTIN_CARS.length ? Select : Segmented;
  return <Field label="Car" {...{ options, note }} {...field} />;
}
