import type { Body, CarModel } from '../../../../../shared/src/cars/car-model.ts';
import type { Bodywork } from './bodywork.ts';
import { HATCHBACK } from './hatchback.ts';
import { KART } from './kart.ts';
import { SALOON } from './saloon.ts';
import { SINGLE_SEATER } from './single-seater.ts';

const BODYWORK: Record<Body, Bodywork> = {
  kart: KART,
  saloon: SALOON,
  hatchback: HATCHBACK,
  'single-seater': SINGLE_SEATER,
};

export function bodyworkOf({ body }: CarModel): Bodywork {
  return BODYWORK[body];
}
