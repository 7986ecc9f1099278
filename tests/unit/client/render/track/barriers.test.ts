import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { layBarriers } from '../../../../../client/src/render/track/barriers.ts';
import { distance } from '../../../../../shared/src/geometry/vector.ts';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { poseAt } from '../../../../../shared/src/track/locate.ts';
import { eightData } from '../../../../support/tracks.ts';
import { anyTrack } from '../../../../support/worlds.ts';

test('a barrier is drawn wherever a car would hit one', async () => {
  await fc.assert(
    fc.property(anyTrack, (track) => {
      const pieces = layBarriers(track);
      for (let i = 0; i < track.count; i += 13) {
        for (const offsetM of [track.left.barrierM[i], -track.right.barrierM[i]]) {
          const wall = poseAt(track, i * track.stepM, offsetM);
          const gaps = pieces.map(({ x, y, heading, lengthM }) => {
            const along = (wall.x - x) * Math.cos(heading) + (wall.y - y) * Math.sin(heading);
            const nearest = Math.max(-lengthM / 2, Math.min(lengthM / 2, along));
            return distance(wall, { x: x + nearest * Math.cos(heading), y: y + nearest * Math.sin(heading) });
          });
          expect(Math.min(...gaps)).toBeLessThan(0.4);
        }
      }
    }),
    { numRuns: 6 },
  );
});

test('a crossing has parapets above and walls below, and nothing else', () => {
  const track = buildTrack(eightData());
  const near = layBarriers(track).filter((piece) => distance(piece, track.bridges[0]) < 16);
  expect(new Set(near.map(({ kind }) => kind))).toEqual(new Set(['parapet', 'wall']));
});
