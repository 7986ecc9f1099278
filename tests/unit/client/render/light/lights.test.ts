import { expect, test } from '@jest/globals';
import { carLights } from '../../../../../client/src/render/light/lights.ts';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { frameOf, movingCar } from '../../../../support/frames.ts';
import { ovalData } from '../../../../support/tracks.ts';

const track = buildTrack(ovalData(600, 40));

function headlight(carCount: number, apartM: number) {
  const { cars } = frameOf(Array.from({ length: carCount }, (_, i) => movingCar(track, i * apartM, 20)));
  const beams = carLights(cars).filter(({ heading }) => heading !== undefined);
  return beams.reduce((sum, { colour }) => sum + colour[0], 0);
}

test('a pack of twelve gives the light of a few cars, and cars far apart each give their own', () => {
  expect(headlight(12, 3) / headlight(1, 0)).toBeGreaterThan(1);
  expect(headlight(12, 3) / headlight(1, 0)).toBeLessThan(4);
  expect(headlight(12, 40) / headlight(1, 0)).toBeCloseTo(12);
});
