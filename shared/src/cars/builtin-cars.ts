import type { TrackStyle } from '../styles/style.ts';
import type { CarModel } from './car-model.ts';
import formula from './models/formula.json' with { type: 'json' };
import kart from './models/kart.json' with { type: 'json' };
import rally from './models/rally.json' with { type: 'json' };
import touring from './models/touring.json' with { type: 'json' };

// A test checks these against the schema, so that importing them does not bring zod into a page.
export const BUILTIN_CARS = [kart, touring, rally, formula] as readonly CarModel[];

/** The car wherever none is named. Tracks are validated with it. */
export const DEFAULT_CAR = formula as CarModel;

export const BUILTIN_CARS_BY_NAME: ReadonlyMap<string, CarModel> = new Map(BUILTIN_CARS.map((car) => [car.name, car]));

/** Stored laps and replays leave out the default car, as those from before there was a choice do. */
export function unlessDefault(car: CarModel): { car?: CarModel } {
  return car.name === DEFAULT_CAR.name ? {} : { car };
}

export function carOf({ car }: { car?: CarModel }): CarModel {
  return car ?? DEFAULT_CAR;
}

export function describeKnownCars(cars: ReadonlyMap<string, CarModel>): string {
  return `The car must be one of: ${[...cars.keys()].join(', ')}.`;
}

/** The car that a style of track is for. */
export function carOfStyle({ car }: TrackStyle): CarModel {
  return BUILTIN_CARS.find(({ name }) => name === car) ?? DEFAULT_CAR;
}
