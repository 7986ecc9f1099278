import { expect, test } from '@jest/globals';
import { layBarriers } from '../../../../../client/src/render/track/barriers.ts';
import { distanceToSegment, fromPose } from '../../../../../shared/src/geometry/polygons.ts';
import type { Side } from '../../../../../shared/src/track/sides.ts';
import { poseBeside } from '../../../../../shared/src/world/barrier-line.ts';
import { BUILTIN_THEMES } from '../../../../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../../../../shared/src/world/generate-world.ts';
import { openingsOf } from '../../../../../shared/src/world/world.ts';
import { lobedTrack } from '../../../../support/worlds.ts';

test('the barrier stands across every opening in a race, and stops at each end of it in free roam', () => {
  const track = lobedTrack(1200);
  const theme = BUILTIN_THEMES.find(({ name }) => name === 'city')!;
  const openings = openingsOf(generateWorld(track, theme, 'gaps', { city: { sizeM: 100 } }));
  const [closed, open] = [layBarriers(track), layBarriers(track, openings)];
  const isBarred = (pieces: typeof open, distanceM: number, side: Side) =>
    pieces.some((piece) => {
      const [from, to] = [-0.5, 0.5].map((along) => fromPose(piece, along * piece.lengthM, 0));
      return distanceToSegment(from, to, poseBeside(track, { distanceM, side }, 0)) < 0.4;
    });
  expect(openings.length).toBeGreaterThan(2);
  for (const { side, fromM, toM } of openings) {
    const placesM = [fromM - 1.5, fromM + 2, (fromM + toM) / 2, toM - 2, toM + 1.5];
    expect(placesM.map((placeM) => isBarred(closed, placeM, side))).toEqual([true, true, true, true, true]);
    const neighbours = openings.filter(
      (other) => other.side === side && other.fromM < toM + 3 && other.toM > fromM - 3,
    );
    const barred = placesM.map((placeM) => isBarred(open, placeM, side));
    expect(barred.slice(1, 4)).toEqual([false, false, false]);
    // Two streets may share a gap.
    if (neighbours.length === 1) expect([barred[0], barred[4]]).toEqual([true, true]);
  }
});
