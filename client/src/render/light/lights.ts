import { distance } from '../../../../shared/src/geometry/vector.ts';
import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import type { CarView } from '../../frame/frame.ts';
import { scaled, type Rgb } from '../gpu/colour.ts';
import type { Light } from './light-buffer.ts';

const HEADLIGHTS = { reachM: 36, colour: [0.58, 0.52, 0.38] as Rgb };
const TAIL_LIGHTS = { reachM: 3.5, colour: [0.45, 0.01, 0] as Rgb };
const BRAKE_LIGHTS = { reachM: 6.5, colour: [1, 0.02, 0] as Rgb };
const DIMMING_PER_NEIGHBOUR = 0.5;

/** What each kind of prop lights: how far in front of it, how far round there, and how strongly. */
const PROP_LIGHTS: Partial<Record<Prop['kind'], { aheadM: number; reachM: number; strength: number }>> = {
  lamp: { aheadM: 9, reachM: 30, strength: 0.72 },
  grandstand: { aheadM: 3, reachM: 17, strength: 0.6 },
  gantry: { aheadM: 0, reachM: 26, strength: 0.5 },
  arch: { aheadM: 0, reachM: 20, strength: 0.4 },
  billboard: { aheadM: 1, reachM: 9, strength: 0.4 },
  marshalPost: { aheadM: 1, reachM: 8, strength: 0.5 },
  crowd: { aheadM: 0, reachM: 9, strength: 0.35 },
  house: { aheadM: 5, reachM: 12, strength: 0.5 },
  cabin: { aheadM: 4, reachM: 10, strength: 0.5 },
  camper: { aheadM: 2, reachM: 8, strength: 0.5 },
  tent: { aheadM: 0, reachM: 7, strength: 0.5 },
};

const OVER_THE_ROAD: readonly Prop['kind'][] = ['lamp', 'gantry', 'arch'];

export function propLights(props: readonly Prop[], lamp: Rgb): Light[] {
  return props.flatMap(({ kind, x, y, heading }) => {
    if (!PROP_LIGHTS[kind]) return [];
    const { aheadM, reachM, strength } = PROP_LIGHTS[kind];
    return {
      x: x - aheadM * Math.sin(heading),
      y: y + aheadM * Math.cos(heading),
      reachM,
      colour: scaled(lamp, strength),
      isMirrored: OVER_THE_ROAD.includes(kind),
    };
  });
}

/** Cars in a pack dim their lights, which would otherwise add up and bleach the road. */
export function carLights(cars: readonly CarView[]): Light[] {
  return cars.flatMap((car) => {
    const nearness = (other: CarView): number => Math.max(0, 1 - distance(car, other) / HEADLIGHTS.reachM);
    const neighbours = cars.reduce((sum, other) => sum + nearness(other), -1);
    return lightsOf(car, 1 / (1 + DIMMING_PER_NEIGHBOUR * neighbours));
  });
}

function lightsOf({ x, y, heading, controls, model }: CarView, strength: number): Light[] {
  const noseX = (model.lengthM / 2) * Math.cos(heading);
  const noseY = (model.lengthM / 2) * Math.sin(heading);
  const tail = controls.brake > 0.1 ? BRAKE_LIGHTS : TAIL_LIGHTS;
  return [
    { x: x + 0.6 * noseX, y: y + 0.6 * noseY, heading, ...HEADLIGHTS, colour: scaled(HEADLIGHTS.colour, strength) },
    {
      x: x - 1.3 * noseX,
      y: y - 1.3 * noseY,
      isMirrored: true,
      ...tail,
      colour: scaled(tail.colour, Math.sqrt(strength)),
    },
  ];
}
