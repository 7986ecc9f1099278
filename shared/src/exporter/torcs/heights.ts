import { smoothstep, wrap } from '../../geometry/scalar.ts';
import type { Track } from '../../track/track.ts';

/** Our tracks are flat, but one road must clear the cars and barriers of the other. */
const DECK_HEIGHT_M = 5;
/** Long enough for a car at full speed to stay on the ground. */
const RAMP_M = 220;
/** Where two passes are close, the ramp between them gets at least this share of the way. */
const LEAST_RAMP_SHARE = 0.5;

/** A smooth change of height, from a distance round the lap. */
export interface Ramp {
  fromM: number;
  lengthM: number;
  isUp: boolean;
}

/** The ramps that lift the upper road of every bridge, and bring it down before the next lower road. */
export function layRamps({ bridges, lengthM: lapM }: Track): Ramp[] {
  const passes = bridges
    .flatMap(({ underM, overM, reachM }) => [
      { atM: underM, reachM, isOver: false },
      { atM: overM, reachM, isOver: true },
    ])
    .sort((a, b) => a.atM - b.atM);
  return passes.flatMap((pass, i) => {
    const next = passes[(i + 1) % passes.length];
    if (pass.isOver === next.isOver) return [];
    const apartM = wrap(next.atM - pass.atM, lapM);
    const levelShare = Math.min(1, ((1 - LEAST_RAMP_SHARE) * apartM) / (pass.reachM + next.reachM));
    const lengthM = Math.min(RAMP_M, apartM - levelShare * (pass.reachM + next.reachM));
    const fromM = pass.isOver ? pass.atM + levelShare * pass.reachM : next.atM - levelShare * next.reachM - lengthM;
    return { fromM: wrap(fromM, lapM), lengthM, isUp: next.isOver };
  });
}

export function heightAt(ramps: readonly Ramp[], lapM: number, distanceM: number): number {
  if (ramps.length === 0) return 0;
  const pastM = ({ fromM }: Ramp): number => wrap(distanceM - fromM, lapM);
  const last = ramps.reduce((a, b) => (pastM(a) <= pastM(b) ? a : b));
  const share = smoothstep(0, last.lengthM, pastM(last));
  return DECK_HEIGHT_M * (last.isUp ? share : 1 - share);
}

/** The rise in each metre. */
export function slopeAt(ramps: readonly Ramp[], lapM: number, distanceM: number): number {
  return heightAt(ramps, lapM, distanceM + 0.5) - heightAt(ramps, lapM, distanceM - 0.5);
}
