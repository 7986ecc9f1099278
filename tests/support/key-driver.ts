import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Session } from '../../client/src/net/session.ts';
import { wrapAngle } from '../../shared/src/geometry/scalar.ts';
import { forwardSpeed } from '../../shared/src/physics/car.ts';
import { poseAt, roadMargin } from '../../shared/src/track/locate.ts';

/** Slow enough that the delay of a busy machine does not put the car off the road. */
const CRUISE_MS = 12;
const LOOK_AHEAD_M = 24;
const STUCK_MS = 2500;

/**
 * Drives a page's car with real key presses until it has finished. It looks at the race through a spectator's
 * session, so it does not depend on how often the page draws.
 */
export async function driveByKeys(page: Page, watcher: Session, name: string, laneM = 0) {
  const held = new Set<string>();
  const hold = async (key: string, isDown: boolean) => {
    if (isDown === held.has(key)) return;
    if (isDown) held.add(key);
    else held.delete(key);
    await (isDown ? page.keyboard.down(key) : page.keyboard.up(key));
  };
  const entrant = () => watcher.room.value.entrants.find((one) => one.name === name)!;

  let goodMs = performance.now();
  while (entrant().finishS === undefined && watcher.room.value.phase !== 'results') {
    await sleep(15);
    const nowMs = performance.now();
    const car = watcher.frame(nowMs).cars[entrant().slot];
    const track = watcher.scene.value?.track;
    if (!car || !track) continue;
    const target = poseAt(track, car.distanceM + LOOK_AHEAD_M, laneM);
    const error = wrapAngle(Math.atan2(target.y - car.y, target.x - car.x) - car.heading - 0.2 * car.yawRate);
    const speedMs = forwardSpeed(car);
    await hold('ArrowUp', speedMs < CRUISE_MS);
    if (Math.abs(error) > 0.04) {
      // A tap in proportion to the error, as a person steers.
      const key = error > 0 ? 'KeyA' : 'KeyD';
      await page.keyboard.press(key, { delay: Math.min(160, 30 + 300 * Math.abs(error)) });
      await sleep(60);
    }

    const isGoingWell = speedMs > 3 && roadMargin(track, car) > -3 && Math.abs(error) < 1.5;
    if (isGoingWell || watcher.room.value.phase !== 'race') goodMs = nowMs;
    if (nowMs - goodMs < STUCK_MS) continue;
    goodMs = nowMs;
    await page.keyboard.press('KeyR', { delay: 50 });
  }
  await hold('ArrowUp', false);
}
