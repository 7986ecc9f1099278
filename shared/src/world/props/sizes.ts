import { between, type Random } from '../../geometry/random.ts';
import { magnitude } from '../../geometry/vector.ts';
import { SPANNING_KINDS, type PropKind } from '../prop-kinds.ts';
import { PROP_VARIANTS, type Prop } from './prop.ts';

/** A prop that has not been given a place yet. */
export type Body = Omit<Prop, 'x' | 'y' | 'heading'>;

interface Size {
  lengthM: number;
  /** Round things have none. */
  widthM?: number;
  heightM: number;
  /** How much larger or smaller one may be, as a share. */
  variation?: number;
}

const SIZES: Record<PropKind, Size> = {
  tree: { lengthM: 7, heightM: 9, variation: 0.3 },
  pine: { lengthM: 5.4, heightM: 12, variation: 0.3 },
  palm: { lengthM: 6, heightM: 9, variation: 0.2 },
  cactus: { lengthM: 2.6, heightM: 4, variation: 0.3 },
  bush: { lengthM: 2.8, heightM: 1.4, variation: 0.35 },
  deadTree: { lengthM: 4.6, heightM: 6, variation: 0.3 },
  rock: { lengthM: 3.8, heightM: 2, variation: 0.65 },
  vent: { lengthM: 7, heightM: 2.5, variation: 0.35 },
  house: { lengthM: 13, widthM: 8.5, heightM: 6.5, variation: 0.2 },
  cabin: { lengthM: 9, widthM: 6, heightM: 4.5, variation: 0.2 },
  car: { lengthM: 4.2, widthM: 1.8, heightM: 1.4 },
  camper: { lengthM: 6.6, widthM: 2.4, heightM: 2.9 },
  tent: { lengthM: 4.2, widthM: 3.4, heightM: 2.2, variation: 0.2 },
  grandstand: { lengthM: 17, widthM: 9, heightM: 7 },
  crowd: { lengthM: 8, widthM: 3, heightM: 1.7 },
  billboard: { lengthM: 9, widthM: 1.4, heightM: 4 },
  marshalPost: { lengthM: 3, widthM: 2.4, heightM: 2.8 },
  brakingBoard: { lengthM: 2.6, widthM: 0.8, heightM: 1.8 },
  flag: { lengthM: 2.4, widthM: 0.5, heightM: 6 },
  lamp: { lengthM: 1.6, widthM: 0.8, heightM: 11 },
  gantry: { lengthM: 0, widthM: 3, heightM: 8 },
  arch: { lengthM: 0, widthM: 2.4, heightM: 7.5 },
};

export function isNatural(kind: PropKind): boolean {
  return SIZES[kind].widthM === undefined;
}

/** `spanM` is the length of a prop that spans the road. */
export function makeBody(kind: PropKind, random: Random, spanM?: number): Body {
  const size = SIZES[kind];
  const scale = size.variation ? between(random, 1 - size.variation, 1 + size.variation) : 1;
  const lengthM = spanM ?? size.lengthM * scale;
  const widthM = (size.widthM ?? size.lengthM) * scale;
  return {
    kind,
    radiusM: (isNatural(kind) ? lengthM : magnitude(lengthM, widthM)) / 2,
    lengthM,
    widthM,
    heightM: size.heightM * scale,
    variant: Math.floor(random() * PROP_VARIANTS),
    spansRoad: SPANNING_KINDS.some((spanning) => spanning === kind),
  };
}
