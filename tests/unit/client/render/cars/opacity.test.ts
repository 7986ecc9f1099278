import { expect, test } from '@jest/globals';
import { showWithoutContact } from '../../../../../client/src/frame/no-contact.ts';
import { Director } from '../../../../../client/src/render/camera/director.ts';
import { carOpacities } from '../../../../../client/src/render/cars/opacity.ts';
import { frameOf, movingCar } from '../../../../support/frames.ts';
import { oval } from '../../../../support/tracks.ts';

const track = oval();
const ghostsAt = (...placesM: number[]) =>
  frameOf(placesM.map((atM) => ({ ...movingCar(track, atM, 30), ghost: true })));

test('a ghost is faint, unless it is alone on the track', () => {
  const frame = ghostsAt(100, 90);
  frame.cars[1].ghost = false;
  expect(carOpacities(frame, 0)).toEqual([expect.closeTo(0.45), 1]);
  expect(carOpacities(ghostsAt(100), 0)).toEqual([1]);
});

test('without contact the followed car is solid, the others are readable, and a finisher is a ghost', () => {
  const frame = ghostsAt(400, 200, 100, 95);
  showWithoutContact(frame, (slot) => (slot === 0 ? frame.raceTimeS - 1 : undefined));
  const [finisher, followed, other] = carOpacities(frame, 1);
  expect(followed).toBe(1);
  expect(other).toBeLessThan(followed);
  expect(other).toBeGreaterThan(finisher);
  expect(new Director().choose(frame, track.lengthM, 0.1)).toBe(3);
});
