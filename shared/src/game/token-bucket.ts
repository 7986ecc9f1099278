/** Lets through a burst, and then so many a second. */
export class TokenBucket {
  readonly #perSecond: number;
  readonly #burst: number;
  #left: number;
  #atS = -Infinity;

  constructor({ perSecond, burst }: { perSecond: number; burst: number }) {
    this.#perSecond = perSecond;
    this.#burst = burst;
    this.#left = burst;
  }

  take(nowS: number): boolean {
    this.#left = Math.min(this.#burst, this.#left + this.#perSecond * (nowS - this.#atS));
    this.#atS = nowS;
    if (this.#left < 1) return false;
    this.#left--;
    return true;
  }
}
