import { expect, test } from '@jest/globals';
import { flightShot } from '../../../../../client/src/render/camera/flight.ts';
import { distance } from '../../../../../shared/src/geometry/vector.ts';
import { paddockOptions } from '../../../../../shared/src/track/world-options.ts';
import { barrierClearance } from '../../../../../shared/src/world/clearance.ts';
import { flightRoute } from '../../../../../shared/src/world/paddock/flight.ts';
import { generatePaddock } from '../../../../../shared/src/world/paddock/generate-paddock.ts';
import { oval } from '../../../../support/tracks.ts';

const SCREEN = { width: 800, height: 600 };

test.each([1, 8])('the flight from a paddock of %i passes through each key, with no jump', (count) => {
  const track = oval();
  const keys = flightRoute(
    track,
    generatePaddock(track, barrierClearance(track), paddockOptions({ paddock: { count } }), 'a'),
  );
  for (const key of keys) {
    const shot = flightShot(keys, key.timeS / keys.at(-1)!.timeS, SCREEN);
    expect(distance(shot, key)).toBeLessThan(0.001);
    expect(SCREEN.height / shot.pixelsPerM).toBeCloseTo(key.viewM);
  }
  const shots = Array.from({ length: 300 }, (_, frame) => flightShot(keys, frame / 288, SCREEN));
  const movesPx = shots.slice(1).map((shot, i) => distance(shot, shots[i]) * shot.pixelsPerM);
  expect(Math.max(...movesPx)).toBeLessThan(SCREEN.height / 10);
});
