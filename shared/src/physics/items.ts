import { powerPerKg, type CarModel } from '../cars/car-model.ts';
import { magnitude } from '../geometry/vector.ts';
import type { Controls } from './controls.ts';

export const ITEMS = ['boost', 'oil', 'shield', 'shot', 'wave', 'storm'] as const;
export type Item = (typeof ITEMS)[number];

/** What items have done to a car. The ticks count down to 0. */
export interface ItemState {
  /** The one that it carries. */
  item: Item | '';
  boostTicks: number;
  shieldTicks: number;
  /** Since a hit: it spins, and then cannot be hit again until these are over. */
  hitTicks: number;
}

export const NO_ITEMS: Readonly<ItemState> = { item: '', boostTicks: 0, shieldTicks: 0, hitTicks: 0 };

const BOOST_TICKS = 80;
const SHIELD_TICKS = 360;
/** A shield that has taken a hit lasts this much longer. */
export const SHIELD_BREAK_TICKS = 30;
export const HIT_TICKS = 240;
/** A hit takes hold this long after it is decided, by when a page that is 200 ms away knows of it, so nothing jumps. */
const FUSE_TICKS = 12;
const SPIN_TICKS = 48;

const BOOST_MS2 = 9;
/** Speed lost to a spin goes with the root of the power that wins it back, which costs every car the same time. */
const SPIN_DRAG = 1.05;
const SLOWEST_SPIN_MS = 6;

type ItemCar = ItemState & { model: CarModel; controls: Controls; vx: number; vy: number; heading: number };

export function copyItemState({ item, boostTicks, shieldTicks, hitTicks }: ItemState, to: ItemState): void {
  to.item = item;
  to.boostTicks = boostTicks;
  to.shieldTicks = shieldTicks;
  to.hitTicks = hitTicks;
}

/** How far through its spin a car is, from 0 to 1; 0 if it is not in one. */
export function spinShare({ hitTicks }: Pick<ItemState, 'hitTicks'>): number {
  const share = (HIT_TICKS - FUSE_TICKS - hitTicks) / SPIN_TICKS;
  return share > 0 && share <= 1 ? share : 0;
}

export function isUsingItem(car: ItemCar): boolean {
  return car.controls.item === true && car.item !== '' && spinShare(car) === 0;
}

/** A tick of what items do to a car. It uses those that touch no other car too, so that a page predicts them. */
export function applyItems(car: ItemCar, tickS: number): void {
  if (isUsingItem(car) && (car.item === 'boost' || car.item === 'shield')) {
    if (car.item === 'boost') car.boostTicks = BOOST_TICKS;
    else car.shieldTicks = SHIELD_TICKS;
    car.item = '';
  }
  if (car.shieldTicks > 0) car.shieldTicks--;
  if (car.hitTicks > 0) car.hitTicks--;
  if (spinShare(car) > 0) slowBySpin(car, tickS);
  else if (car.boostTicks > 0) pushByBoost(car, tickS);
}

/** The steering still works, so a hit never puts a car off the road. */
function slowBySpin(car: ItemCar, tickS: number): void {
  const speedMs = magnitude(car.vx, car.vy);
  car.boostTicks = 0;
  if (speedMs <= SLOWEST_SPIN_MS) return;
  const keep = 1 - (SPIN_DRAG * Math.sqrt(powerPerKg(car.model)) * tickS) / speedMs;
  car.vx *= keep;
  car.vy *= keep;
}

/** The brake overrules it, so that one used too near a corner is only wasted. */
function pushByBoost(car: ItemCar, tickS: number): void {
  const gainMs = BOOST_MS2 * (1 - Math.min(1, 4 * car.controls.brake)) * tickS;
  car.boostTicks--;
  car.vx += gainMs * Math.cos(car.heading);
  car.vy += gainMs * Math.sin(car.heading);
}
