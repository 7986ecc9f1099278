import { clamp } from '../../../../shared/src/geometry/scalar.ts';
import type { PadInput } from './binding.ts';
import { hatPosition } from './devices.ts';
import { LEAST_TRAVEL } from './stored-pads.ts';

/** A noisy axis that stays within this is still. */
const JITTER = 0.08;
const SETTLE_MS = 200;
/** For an axis whose resting place is a guess, as it may only be held down. */
const UNSURE_SETTLE_MS = 900;
/** A wheel may be given less, so that a quarter turn can be full lock. */
const LEAST_PRESS = 0.4;
const CENTRE = 0.2;
const END = 0.8;
const HAT_AT_REST = 1.1;

type Place = Pick<PadInput, 'device' | 'index'> & { kind: 'axis' | 'button' };

/**
 * Follows one axis or button as it is moved and let go. Only the letting go tells where it rests, as an axis reports
 * nothing until it first moves.
 */
export class Movement {
  /** When it last left the place where it was still. */
  movedAtMs = -Infinity;
  private readonly place: Place;
  private readonly isSteering: boolean;
  private start: number | undefined;
  private first: number | undefined;
  private value = 0;
  private stillAt = 0;
  private low = Infinity;
  private high = -Infinity;
  private isAnalogue = false;
  private isHat = false;
  private position: number | undefined;

  constructor(place: Place, start: number | undefined, isSteering: boolean) {
    this.place = place;
    this.isSteering = isSteering;
    if (start !== undefined) this.restartAt(start);
  }

  /** How far it has gone, not counting the jump to an axis's first report. */
  get range(): number {
    return this.isHat ? Number(this.position !== undefined) : Math.max(0, this.high - this.low);
  }

  get isUnderWay(): boolean {
    return this.range >= (this.isSteering && this.place.kind === 'axis' ? LEAST_TRAVEL : LEAST_PRESS);
  }

  /** Returns the input once it has been moved and has come to rest. */
  update(value: number | undefined, nowMs: number): PadInput | undefined {
    if (value === undefined) return undefined;
    this.record(value, nowMs);
    const stillMs = nowMs - this.movedAtMs;
    if (this.place.kind === 'button') return this.asButton(stillMs);
    if (stillMs < SETTLE_MS) return undefined;
    return this.isHat ? this.asHat() : this.isSteering ? this.asSteering() : this.asPedal(stillMs);
  }

  private record(value: number, nowMs: number): void {
    if (this.first === undefined || Math.abs(value - this.stillAt) > JITTER) {
      this.stillAt = value;
      this.movedAtMs = nowMs;
    }
    this.first ??= value;
    this.value = value;
    this.low = Math.min(this.low, value);
    this.high = Math.max(this.high, value);
    this.isAnalogue ||= Math.abs(value) > JITTER && Math.abs(value) < END;
    this.isHat ||= value > HAT_AT_REST;
    const position = hatPosition(value);
    // A thumb rolls through the diagonals.
    if (position !== undefined && position % 2 === 0) this.position = position;
  }

  private restartAt(value: number): void {
    this.start = this.first = this.value = this.stillAt = this.low = this.high = value;
    this.isHat = value > HAT_AT_REST;
  }

  private asButton(stillMs: number): PadInput | undefined {
    if (this.value > CENTRE) return undefined;
    // It was already down, so this was no answer to the question.
    if ((this.start ?? 0) > CENTRE) this.restartAt(this.value);
    return this.isUnderWay && stillMs >= SETTLE_MS ? { ...this.place, kind: 'button' } : undefined;
  }

  private asHat(): PadInput | undefined {
    const { value, position } = this;
    return value > HAT_AT_REST && position !== undefined ? { ...this.place, kind: 'hat', position } : undefined;
  }

  private asSteering(): PadInput | undefined {
    const full = this.farthestFrom(0);
    if (Math.abs(full) < LEAST_TRAVEL || Math.abs(this.value) > Math.min(CENTRE, Math.abs(full) / 3)) return undefined;
    if (Math.abs(full - (this.start ?? 0)) > JITTER) return this.axis(0, full);
    // A wheel that was off centre has only been straightened.
    this.restartAt(this.value);
    return undefined;
  }

  private asPedal(stillMs: number): PadInput | undefined {
    const { value, start, first = 0 } = this;
    const full = this.farthestFrom(value);
    const distance = Math.abs(full - value);
    // An analogue axis first reports from near its rest, and a digital one from its far end.
    const origin = start ?? (this.isAnalogue ? first : 0);
    const isBack = Math.abs(value - origin) < CENTRE;
    // The first report of a quick press comes from part of the way down.
    const isPast = start === undefined && Math.abs(value - origin) < 0.9 * distance && stillMs >= UNSURE_SETTLE_MS;
    if (distance < LEAST_PRESS || !(isBack || isPast)) return undefined;
    return this.axis(Math.abs(value) < CENTRE ? 0 : value, full);
  }

  private farthestFrom(value: number): number {
    return value - this.low > this.high - value ? this.low : this.high;
  }

  private axis(rest: number, full: number): PadInput {
    const tidy = (value: number): number => Math.round(clamp(value, -1, 1) * 1000) / 1000;
    return { ...this.place, kind: 'axis', rest: tidy(rest), full: tidy(full) };
  }
}
