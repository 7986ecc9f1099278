// What a page works out for itself and the server must agree with. It runs in Node and in each browser.
import { copyControls, neutralControls } from '../../shared/src/physics/controls.ts';
import { carOfStyle } from '../../shared/src/cars/builtin-cars.ts';
import { createRace, stepRace } from '../../shared/src/race/race.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { poseAt } from '../../shared/src/track/locate.ts';
import type { TrackData } from '../../shared/src/track/track-data.ts';

/** Twice the longest that a page predicts. */
const TICKS = 120;

export function sampleRace(data: TrackData) {
  const track = buildTrack(data);
  const sides = [track.left, track.right];
  const race = createRace(track, 12, 1, { model: carOfStyle(track.style) });
  // From places round the lap, at speed and swerving, so that they meet kerbs, barriers and each other.
  race.cars.forEach((car, slot) => {
    const distanceM = ((slot >> 1) * track.lengthM) / 6 + 6 * (slot % 2);
    const pose = poseAt(track, distanceM);
    Object.assign(car, pose, {
      distanceM,
      offsetM: 0,
      vx: 25 * Math.cos(pose.heading),
      vy: 25 * Math.sin(pose.heading),
    });
    copyControls(
      { ...neutralControls(), steer: ((slot % 3) - 1) / 2, throttle: 1 - (slot % 2), brake: slot % 2 },
      car.controls,
    );
  });
  for (let tick = 0; tick < TICKS; tick++) stepRace(race);
  return {
    wallsM: [track.x, track.y, ...sides.flatMap(({ edgeM, barrierM }) => [edgeM, barrierM])].flatMap((column) => [
      ...column,
    ]),
    marks: sides.flatMap(({ kerb, gravel }) => [kerb.join(''), gravel.join('')]),
    carsM: race.cars.flatMap(({ x, y }) => [x, y]),
  };
}
