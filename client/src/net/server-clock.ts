import { clamp } from '../../../shared/src/geometry/scalar.ts';
import { TICK_MS } from '../../../shared/src/protocol/input.ts';

/** Two seconds of patches, and four of pings. */
const PATCH_SAMPLES = 40;
const PING_SAMPLES = 16;
/** Patches closer than this were held up together, and only the last says how late it is now. */
const BURST_MS = 8;
const UNKNOWN_PING_MS = 100;
/** Covers a 30 Hz display, which sends two ticks' inputs at once, and the server's own unevenness. */
const INPUT_MARGIN_TICKS = 3;
/** One patch interval, and a tick to spare. */
const WATCH_MARGIN_TICKS = 4;

/** Works out, from when patches and pings arrive, which of the room's ticks a client should be showing. */
export class ServerClock {
  /** For recent patches, the tick in each less the local time, in ticks, at which it came. */
  private readonly offsets: number[] = [];
  private readonly pingsMs: number[] = [];
  private typicalOffset = 0;
  private lateOffset = 0;
  private slowPingMs = UNKNOWN_PING_MS;
  lastPatchMs = -Infinity;
  pingMs: number | undefined;

  notePatch(tick: number, nowMs: number): void {
    if (nowMs - this.lastPatchMs < BURST_MS) this.offsets.pop();
    this.lastPatchMs = nowMs;
    const sorted = remember(this.offsets, tick - nowMs / TICK_MS, PATCH_SAMPLES);
    this.typicalOffset = quantile(sorted, 0.5);
    this.lateOffset = quantile(sorted, 0.08);
  }

  notePing(roundTripMs: number): void {
    const sorted = remember(this.pingsMs, roundTripMs, PING_SAMPLES);
    this.pingMs = quantile(sorted, 0.5);
    this.slowPingMs = quantile(sorted, 0.85);
  }

  /** A driver runs ahead, so that an input sent now reaches the server just before its tick. */
  drivingTick(nowMs: number): number {
    return (nowMs + this.slowPingMs) / TICK_MS + this.typicalOffset + INPUT_MARGIN_TICKS;
  }

  /** A spectator runs behind, so that there is nearly always a later patch to move towards. */
  watchingTick(nowMs: number): number {
    return nowMs / TICK_MS + this.lateOffset - WATCH_MARGIN_TICKS;
  }
}

/** How fast a clock should run to close a gap unnoticed: within 6% of real time. */
export function catchUpRate(behindTicks: number): number {
  return 1 + clamp(0.015 * behindTicks, -0.06, 0.06);
}

function remember(samples: number[], sample: number, most: number): number[] {
  if (samples.push(sample) > most) samples.shift();
  return samples.toSorted((a, b) => a - b);
}

/** Rounds down, so that of a few samples one slow outlier is not the answer. */
function quantile(sorted: readonly number[], share: number): number {
  return sorted[Math.floor(share * (sorted.length - 1))];
}
