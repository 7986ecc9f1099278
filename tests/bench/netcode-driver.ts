import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@colyseus/sdk';
import { connect } from '../../client/src/net/connect.ts';
import type { Driver } from '../../shared/src/bots/driver.ts';
import { createRacer } from '../../shared/src/bots/racer/racer.ts';
import { botRoster } from '../../shared/src/bots/roster.ts';
import { createWaypointBot } from '../../shared/src/bots/validation/waypoint-bot.ts';
import { speedOf, TICK_RATE, TICK_S } from '../../shared/src/physics/car.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { spinShare } from '../../shared/src/physics/items.ts';
import type { RoomSettings } from '../../shared/src/protocol/messages.ts';
import { RoomState } from '../../shared/src/protocol/state.ts';
import { until } from '../support/clients.ts';
import { startLagProxy } from '../support/lag-proxy.ts';
import { slowHands } from '../support/slow-hands.ts';

export interface Conditions {
  roundTripMs: number;
  jitterMs: number;
  bots?: number;
  /** Other people, who steer by tapping keys and have no delay. */
  keyRivals?: number;
  displayHz?: number;
  /** In an endurance race, the driver makes a stop on the way. */
  settings?: Partial<RoomSettings>;
  /** Happens once, a third of the way round. */
  upset?: 'stall' | 'hidden';
}

export interface Sample {
  timeS: number;
  /** How far each car was drawn from where the server had it at that tick. */
  ownErrorM: number;
  rivalErrorsM: number[];
  /** How far the picture was ahead of the server's clock. */
  leadMs: number;
  isInPits: boolean;
  /** The own car was boosting, or spinning from a hit. */
  itemEffect: 'boost' | 'spin' | undefined;
}

const STUCK_AFTER_S = 5;
export const UPSET_AT_S = 15;
export const UPSET_S = { stall: 0.5, hidden: 3 };

type Motion = { x: number; y: number; vx: number; vy: number };

/** One lap by a scripted driver who sees only what the page's own network code would draw. */
export async function driveLap(serverUrl: string, trackId: string, conditions: Conditions) {
  const { roundTripMs, jitterMs, bots = 0, keyRivals = 0, displayHz = 60, upset, settings } = conditions;
  const proxy = await startLagProxy(serverUrl, roundTripMs, jitterMs);
  const options = { trackId, bots, laps: 1, private: true, contact: keyRivals === 0, ...settings };
  const session = await connect({ kind: 'create', options }, proxy.url);
  const rivals = await Promise.all(
    Array.from({ length: keyRivals }, () => joinWithKeys(serverUrl, session.room.value.id)),
  );
  await session.send('start');
  const own = () => session.room.value.entrants.find(({ slot }) => slot === session.room.value.ownSlot);

  // A spectator with no delay gives the truth.
  const truth = new Map<number, Motion[]>();
  const witness = await new Client(serverUrl).joinById(session.room.value.id, { role: 'spectator' }, RoomState);
  let witnessedMs = 0;
  witness.onStateChange(({ tick, cars }) => {
    witnessedMs = performance.now();
    truth.set(
      tick,
      Array.from(cars, ({ x, y, vx, vy }) => ({ x, y, vx, vy })),
    );
  });

  const { track, line } = await until(() => session.scene.value);
  // The waypoint bot drives the same lap every time, but cannot see traffic or pick up from a stand-in.
  const driver: Driver =
    bots > 0 || upset || settings
      ? createRacer(line, botRoster('bench', 1, 'pro')[0], 'bench')
      : createWaypointBot(track, line.model);
  const drawn: (Omit<Sample, 'ownErrorM' | 'rivalErrorsM'> & { slot: number; cars: { x: number; y: number }[] })[] = [];
  let controls = neutralControls();
  let upsetMs: number | undefined;
  let isHidden = false;
  let hasStopped = false;
  session.drive(() => controls);

  const startMs = performance.now();
  let bytesAtStart = 0;
  for (let frames = 1; !own()?.finishS; frames++) {
    if (session.room.value.phase === 'results') throw new Error(`No finish with ${JSON.stringify(conditions)}.`);
    await sleep(Math.max(0, startMs + (1000 * frames) / displayHz - performance.now()));
    const nowMs = performance.now();
    if (isHidden && nowMs - upsetMs! < 1000 * UPSET_S.hidden) continue;
    isHidden = false;
    session.drive(() => controls);
    const { cars, ownSlot, raceTimeS, weather, hazards } = session.frame(nowMs);
    if (ownSlot === undefined || raceTimeS < 0) continue;
    bytesAtStart ||= proxy.bytesDown();
    const { pitBox, pitStage } = cars[ownSlot];
    hasStopped ||= pitStage === 'stopped';
    cars[ownSlot].isCalledIn = pitBox > 0 && !hasStopped && raceTimeS > UPSET_AT_S;
    const road = { weather: weather!, lineM: line.offsetM };
    controls = { ...driver.drive(cars[ownSlot], { track, cars, conditions: road, hazards, timeS: raceTimeS }) };
    controls.reset ||= !pitStage && raceTimeS > STUCK_AFTER_S && speedOf(cars[ownSlot]) < 1;
    const serverMs = 1000 * TICK_S * (witness.state.tick - witness.state.startTick) + nowMs - witnessedMs;
    drawn.push({
      timeS: raceTimeS,
      leadMs: 1000 * raceTimeS - serverMs,
      isInPits: pitStage !== '',
      itemEffect: spinShare(cars[ownSlot]) > 0 ? 'spin' : cars[ownSlot].boostTicks > 0 ? 'boost' : undefined,
      slot: ownSlot,
      cars: cars.map(({ x, y }) => ({ x, y })),
    });

    if (!upset || upsetMs || raceTimeS < UPSET_AT_S) continue;
    upsetMs = nowMs;
    isHidden = upset === 'hidden';
    if (isHidden) session.drive(undefined);
    else proxy.stall(1000 * UPSET_S.stall);
  }

  const lapS = own()!.finishS!;
  const bytesPerS = (proxy.bytesDown() - bytesAtStart) / lapS;
  const samples = drawn
    .filter(({ timeS }) => timeS < lapS)
    .map(({ cars, slot: ownSlot, ...sample }): Sample => {
      const tick = witness.state.startTick + sample.timeS * TICK_RATE;
      const errorsM = cars.map(({ x, y }, slot) => {
        const actual = truePosition(truth, tick, slot);
        return Math.hypot(actual.x - x, actual.y - y);
      });
      return { ...sample, ownErrorM: errorsM[ownSlot], rivalErrorsM: errorsM.toSpliced(ownSlot, 1) };
    });
  for (const one of [session, ...rivals]) one.leave();
  await witness.leave();
  proxy.close();
  return { lapS, bytesPerS, samples };
}

async function joinWithKeys(serverUrl: string, roomId: string) {
  const session = await connect({ kind: 'join', roomId, options: {} }, serverUrl);
  const { track } = await until(() => session.scene.value);
  const hands = slowHands();
  session.drive((car) => hands.drive(car, { track, cars: [car], timeS: 0 }));
  return session;
}

/** Between patches, along the cubic through their positions and velocities. */
function truePosition(truth: Map<number, Motion[]>, tick: number, slot: number) {
  const before = 3 * Math.floor(tick / 3);
  const from = truth.get(before)![slot];
  const to = (truth.get(before + 3) ?? truth.get(before)!)[slot];
  const t = (tick - before) / 3;
  const along = (p0: number, v0: number, p1: number, v1: number) =>
    p0 + (p1 - p0) * t * t * (3 - 2 * t) + 3 * TICK_S * t * (1 - t) * (v0 * (1 - t) - v1 * t);
  return { x: along(from.x, from.vx, to.x, to.vx), y: along(from.y, from.vy, to.y, to.vy) };
}
