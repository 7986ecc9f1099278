import type { Random } from '../../geometry/random.ts';
import { lerp } from '../../geometry/scalar.ts';
import type { Spread } from '../../styles/brief.ts';

/** The value that this share of a spread lies below. */
export function quantile(spread: Spread, share: number): number {
  const place = share * (spread.length - 1);
  return lerp(spread[Math.floor(place)], spread[Math.ceil(place)], place % 1);
}

export function draw(random: Random, spread: Spread): number {
  return quantile(spread, random());
}

/** A share within `reach` of another, yet as likely to fall anywhere from 0 to 1: for goals that go together. */
export function shareNear(random: Random, share: number, reach: number): number {
  const moved = Math.abs(share + reach * (2 * random() - 1));
  return moved > 1 ? 2 - moved : moved;
}

/** As likely to fall in any doubling of the range as in any other. */
export function scatter(random: Random, least: number, most: number): number {
  return least * Math.exp(random() * Math.log(most / least));
}

export function randomSign(random: Random): number {
  return random() < 0.5 ? -1 : 1;
}
