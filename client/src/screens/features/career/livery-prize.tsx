import type { JSX } from 'preact';
import { patternOf, type CareerCup } from '../../../../../shared/src/career/ladder.ts';
import { BUILTIN_CARS_BY_NAME, DEFAULT_CAR } from '../../../../../shared/src/cars/builtin-cars.ts';
import { LiveryPicture } from '../player/livery-picture.tsx';
import { profile } from '../player/profile.ts';

/** The livery that a cup's trophy unlocks, in the player's colour, on the car with the most room to show it. */
export function LiveryPrize({ cup }: { cup: CareerCup }): JSX.Element {
  const { colour, number = 1 } = profile.value;
  return (
    <LiveryPicture
      model={BUILTIN_CARS_BY_NAME.get('touring') ?? DEFAULT_CAR}
      pattern={patternOf(cup)}
      {...{ colour, number }}
    />
  );
}
