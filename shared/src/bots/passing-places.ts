import { carOfStyle } from '../cars/builtin-cars.ts';
import { airDragPerM, type CarModel } from '../cars/car-model.ts';
import { smoothLoop } from '../geometry/loop.ts';
import { clamp } from '../geometry/scalar.ts';
import { carLimits } from '../physics/performance.ts';
import { frictionShareAt } from '../track/paving.ts';
import { speedProfile } from '../track/speed-profile.ts';
import type { Track } from '../track/track.ts';

/** From one slowest point of the lap to the next: out of a corner, along whatever follows, and into another. */
export interface Run {
  /** Distances along the lap. The braking point is within it, and the others may be beyond its ends. */
  readonly fromM: number;
  readonly brakingM: number;
  readonly toM: number;
  /** What a car that follows closely can gain on an equal one, in the car's own lengths. */
  readonly gain: number;
}

/** A racing line is straighter than the middle of the road: as if that were smoothed, and had more grip. */
const LINE = { smoothingSamples: 20, grip: 1.3 };
/** A dip in speed smaller than this ends no run. */
const LEAST_DIP_MS = 3;
/** How deep in the slipstream a follower is, on the whole. */
const DRAFT = 0.45;
/** What braking later and taking the inside gains, as a share of the way from the braking point to the apex. */
const ENTRY_SHARE = 0.1;
/** A road this many cars wide leaves all the room that a pass needs, and one of the second none. */
const WIDTHS = { ample: 5, none: 2.5 };
/** From close behind to alongside. */
const LEAST_GAIN = 1.5;
const MOST_PLACES = 3;

/** The best few places where a car can pass an equal one, in the order of the lap. */
export function passingPlaces(track: Track, model = carOfStyle(track.style)): Run[] {
  const runs = runsOfLap(track, model).filter(({ gain }) => gain >= LEAST_GAIN);
  return runs.filter(({ gain }) => runs.filter((other) => other.gain > gain).length < MOST_PLACES);
}

export function runsOfLap(track: Track, model: CarModel): Run[] {
  const { count, stepM } = track;
  const shares = track.data.paving && track.x.map((_, i) => frictionShareAt(track, i * stepM));
  const limits = carLimits(model, track.surfaces.road, 1, shares);
  const speedsMs = speedProfile(smoothLoop(track.smoothCurvature, LINE.smoothingSamples), stepM, {
    ...limits,
    gripMs2: LINE.grip * limits.gripMs2,
  });
  const speedAt = (i: number): number => speedsMs[i % count];

  const runs: Run[] = [];
  const slowest = speedsMs.reduce((least, speedMs, i) => (speedMs < speedsMs[least] ? i : least), 0);
  let [from, peak, dip] = [slowest, slowest, slowest];
  for (let i = slowest + 1; i <= slowest + count; i++) {
    if (speedAt(i) < speedAt(dip)) dip = i;
    const hasBraked = speedAt(peak) - speedAt(dip) >= LEAST_DIP_MS;
    if (i === slowest + count || (hasBraked && speedAt(i) - speedAt(dip) >= LEAST_DIP_MS)) {
      runs.push(measureRun(track, model, speedAt, from, peak, i === slowest + count ? i : dip));
      [from, peak, dip] = [dip, i, i];
    } else if (!hasBraked && speedAt(i) >= speedAt(peak)) [peak, dip] = [i, i];
  }
  return runs.sort((a, b) => a.brakingM - b.brakingM);
}

function measureRun(
  track: Track,
  model: CarModel,
  speedAt: (sample: number) => number,
  from: number,
  peak: number,
  to: number,
): Run {
  const { stepM } = track;
  let [extraMs, towM] = [0, 0];
  for (let i = from; i < peak; i++) {
    const speedMs = speedAt(i);
    const airMs2 = airDragPerM(model) * speedMs ** 2;
    // The tow's saving, less what the speed that it has given costs in drag.
    extraMs += ((model.slipstream * DRAFT * airMs2 - (3 * airMs2 * extraMs) / speedMs) * stepM) / speedMs;
    towM += (extraMs * stepM) / speedMs;
  }

  const sample = peak % track.count;
  const widths = (track.left.edgeM[sample] + track.right.edgeM[sample]) / model.widthM;
  const room = clamp((widths - WIDTHS.none) / (WIDTHS.ample - WIDTHS.none), 0, 1);
  const gain = (room * (towM + ENTRY_SHARE * (to - peak) * stepM)) / model.lengthM;
  const lapsM = (peak - sample) * stepM;
  return { fromM: from * stepM - lapsM, brakingM: sample * stepM, toM: to * stepM - lapsM, gain };
}
