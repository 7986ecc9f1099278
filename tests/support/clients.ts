import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '../../client/src/net/connect.ts';
import type { JoinRequest } from '../../client/src/net/join-request.ts';
import type { Session } from '../../client/src/net/session.ts';
import type { Driver } from '../../shared/src/bots/driver.ts';
import { createRacer } from '../../shared/src/bots/racer/racer.ts';
import { botRoster } from '../../shared/src/bots/roster.ts';
import type { Skill } from '../../shared/src/bots/skills.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';

/** Waits for a condition, and gives its value. */
export async function until<T>(check: () => T | Promise<T>, timeoutMs = 60_000): Promise<NonNullable<T>> {
  for (const end = Date.now() + timeoutMs; Date.now() < end; await sleep(10)) {
    const value = await check();
    if (value) return value;
  }
  throw new Error(`Timed out waiting for ${check}`);
}

/** Opens sessions with the page's own network code, and closes them all at the end of a test. */
export function testClients(url: () => string) {
  const open: Session[] = [];
  return {
    async enter(request: JoinRequest, through = url()) {
      const session = await connect(request, through);
      open.push(session);
      return session;
    },
    leaveAll: () => open.splice(0).forEach((session) => session.leave()),
  };
}

/** Drives the session's car with a bot that sees only what the player would. */
export function autopilot(session: Session, skill: Skill = 'club') {
  let driver: Driver | undefined;
  let raceNumber = 0;
  let frame = session.frame(performance.now());
  const timer = setInterval(() => {
    frame = session.frame(performance.now());
    if (!['live', 'stalled', 'reconnecting'].includes(session.link.value)) clearInterval(timer);
  }, 16).unref();
  session.drive(() => {
    const scene = session.scene.value;
    if (!scene || frame.ownSlot === undefined || frame.raceTimeS < 0) return neutralControls();
    if (raceNumber !== frame.raceNumber) driver = createRacer(scene.line, botRoster('test', 1, skill)[0], 'test');
    raceNumber = frame.raceNumber;
    return driver!.drive(frame.cars[frame.ownSlot], { track: scene.track, cars: frame.cars, timeS: frame.raceTimeS });
  });
  return () => {
    clearInterval(timer);
    session.drive(undefined);
  };
}
