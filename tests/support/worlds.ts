import * as fc from 'fast-check';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { eightData, ovalData, trackData } from './tracks.ts';

/** A lobed lap of about this length, with hairpins between its lobes when they are deep. */
export function lobedTrack(lengthM: number, lobes = 3, depth = 0.35, phase = 0, widthM = 14, direction = 1): Track {
  const points = Array.from({ length: 72 }, (_, i): [number, number] => {
    const angle = (direction * 2 * Math.PI * i) / 72;
    const radius = 1 + depth * Math.sin(lobes * angle + phase);
    return [1.3 * radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  const around = points.reduce(
    (sum, [x, y], i) => sum + Math.hypot(x - points.at(i - 1)![0], y - points.at(i - 1)![1]),
    0,
  );
  return buildTrack(
    trackData(
      points.map(([x, y]) => [(x * lengthM) / around, (y * lengthM) / around]),
      widthM,
    ),
  );
}

export const share = (least = 0, most = 1) =>
  fc.integer({ min: 0, max: 100 }).map((n) => least + ((most - least) * n) / 100);

const shapes = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(
        share(800, 2000),
        fc.integer({ min: 2, max: 5 }),
        share(0, 0.5),
        share(0, 6),
        share(8, 24),
        fc.constantFrom(1, -1),
      )
      .map((size) => lobedTrack(...size)),
  },
  fc.tuple(share(100, 400), share(16, 60)).map((size) => buildTrack(ovalData(...size))),
  fc.constant(null).map(() => buildTrack(eightData())),
);

/** Tracks print as a line in a counterexample, not as their thousands of samples. */
export const anyTrack = shapes.map((track): Track =>
  Object.assign(track, { [fc.toStringMethod]: () => `${track.data.name} of ${track.lengthM} m` }),
);

/** A whole world is slow to check, so each case of a table tries one, and its name gives it a different one. */
export const oneRun = (name: string) => ({
  numRuns: Number(process.env.WORLD_RUNS ?? 1),
  seed: [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), fc.readConfigureGlobal().seed ?? 0),
});

export const anySeed = fc.nat().map(String);

/** How far a point is outside the barriers, by walking the whole lap. */
export function outsideBarriers(track: Track, x: number, y: number): number {
  let leastM = Infinity;
  for (let i = 0; i < track.count; i++) {
    const dx = x - track.x[i];
    const dy = y - track.y[i];
    const side = dy * track.tangentX[i] - dx * track.tangentY[i] > 0 ? track.left : track.right;
    const awayM = Math.sqrt(dx * dx + dy * dy);
    leastM = Math.min(leastM, awayM - side.barrierM[i]);
    // No barrier is 50 m from the centre line, so the next samples cannot be nearer.
    i += Math.max(0, Math.floor((awayM - 50 - leastM) / track.stepM));
  }
  return leastM;
}
