export const CAR_FORMAT_VERSION = 1;
export const CAR_NAME = /^[a-z][a-z0-9-]{0,31}$/;

/** The shapes that a page can draw. Each is stretched to the car's size. */
export const BODIES = ['kart', 'saloon', 'hatchback', 'single-seater'] as const;

export type Body = (typeof BODIES)[number];

/** The numbers that make a car. */
export interface CarFigures {
  lengthM: number;
  widthM: number;
  wheelbaseM: number;
  massKg: number;
  powerKw: number;
  /** Acceleration in the low gears, before power limits it. */
  pullMs2: number;
  dragAreaM2: number;
  /** The share of air drag that the deepest slipstream removes. */
  slipstream: number;
  /** The front tyres' limit on dry asphalt, which is what bounds cornering. */
  gripMs2: number;
  /** Over the front's. The rear holds on longer, so that the limit is a push wide and not a spin. */
  rearGrip: number;
  brakeMs2: number;
  /** The front wheels' share of the drive. */
  frontDrive: number;
  /** Multiplies how fast the steering wheel turns. */
  steering: number;
  /** Multiplies the knock that it takes without damage, and divides the spin from one. */
  sturdiness: number;
  /** These multiply the grip and the drag of the verge and the gravel. */
  looseGrip: number;
  looseDrag: number;
  /** The grip that a full drift adds on the loosest ground, as a share. At 0 the car does not drift. */
  drift: number;
  /** The engine's note at the top of each gear. */
  engineHz: number;
  cylinders: number;
  gears: number;
  /** From 0, a smooth engine, to 1, a harsh one. */
  rasp: number;
}

/** One kind of car, as its file gives it. */
export interface CarModel extends CarFigures {
  version: typeof CAR_FORMAT_VERSION;
  name: string;
  title: string;
  /** How it feels, in a line. */
  about: string;
  body: Body;
}

export const MOST_CAR_TEXT = { title: 40, about: 120 };

/** Within these the step is stable and the bots can race. */
export const CAR_RANGES: Record<keyof CarFigures, readonly [least: number, most: number]> = {
  lengthM: [2.4, 5],
  widthM: [1.3, 2.2],
  wheelbaseM: [1.4, 3.2],
  massKg: [100, 3000],
  powerKw: [8, 800],
  pullMs2: [6, 13],
  dragAreaM2: [0.2, 5],
  slipstream: [0, 0.8],
  gripMs2: [11, 19],
  rearGrip: [1.1, 1.3],
  brakeMs2: [9, 18],
  frontDrive: [0, 0.6],
  steering: [0.8, 1.6],
  sturdiness: [1, 2.5],
  looseGrip: [0.8, 1.25],
  looseDrag: [0.3, 1.1],
  drift: [0, 0.25],
  engineHz: [100, 700],
  cylinders: [2, 12],
  gears: [1, 8],
  rasp: [0, 1],
};

export const COUNTED_FIGURES: readonly string[] = ['cylinders', 'gears'];

const HALF_AIR_KG_M3 = 0.64;

/** Watts for each kilogram, which is acceleration times speed. */
export function powerPerKg({ powerKw, massKg }: CarFigures): number {
  return (1000 * powerKw) / massKg;
}

/** The air slows a car by this times its speed squared. */
export function airDragPerM({ dragAreaM2, massKg }: CarFigures): number {
  return (HALF_AIR_KG_M3 * dragAreaM2) / massKg;
}

/** Where the air alone takes all of the engine's power: a little above the true top speed. */
export function speedCeiling(model: CarFigures): number {
  return Math.cbrt(powerPerKg(model) / airDragPerM(model));
}

/** What is wrong with figures that are each in range, but do not make a car together. */
export function mismatchIn(model: CarFigures): { field: keyof CarFigures; fault: string } | undefined {
  const checks = [
    ['wheelbaseM', model.wheelbaseM / model.lengthM, 0.5, 0.75, 'times lengthM'],
    ['powerKw', powerPerKg(model), 70, 400, 'W for each kg of massKg'],
    ['dragAreaM2', speedCeiling(model), 25, 75, 'm/s as the top speed, with this powerKw'],
  ] as const;
  for (const [field, value, least, most, unit] of checks) {
    if (value < least || value > most) return { field, fault: `must give ${least} to ${most} ${unit}` };
  }
  return undefined;
}
