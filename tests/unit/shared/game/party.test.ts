import { describe, expect, test } from '@jest/globals';
import { hashSecret } from '../../../../server/src/store/player-keys.ts';
import { laneOffset, lanesOf } from '../../../../shared/src/bots/racer/lanes.ts';
import { createRacer } from '../../../../shared/src/bots/racer/racer.ts';
import { BUILTIN_CARS } from '../../../../shared/src/cars/builtin-cars.ts';
import { drawItem } from '../../../../shared/src/game/modes/party/draw-item.ts';
import { MOST_HAZARDS, partyMode } from '../../../../shared/src/game/modes/party/party-mode.ts';
import { gapRound, wrap } from '../../../../shared/src/geometry/scalar.ts';
import { speedOf, TICK_RATE, TICK_S } from '../../../../shared/src/physics/car.ts';
import { copyControls } from '../../../../shared/src/physics/controls.ts';
import { HIT_TICKS, NO_ITEMS, spinShare, type Item, type ItemState } from '../../../../shared/src/physics/items.ts';
import { DRY } from '../../../../shared/src/physics/weather.ts';
import { SHOT, timeToImpact, type Hazard } from '../../../../shared/src/race/hazards.ts';
import { BOX_SIZE_M, boxRowsOf } from '../../../../shared/src/race/item-boxes.ts';
import { PHYSICS_VERSION } from '../../../../shared/src/race/physics-version.ts';
import { raceResults } from '../../../../shared/src/race/results.ts';
import { hazardsAt, placeItems } from '../../../../shared/src/replay/item-log.ts';
import { decodeReplay, encodeReplay } from '../../../../shared/src/replay/replay-file.ts';
import { roadMargin } from '../../../../shared/src/track/locate.ts';
import { generatedTrack, withLine } from '../../../support/bot-races.ts';
import { launch, simulate } from '../../../support/cars.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { costOf, raceOfBots } from '../../../support/party.ts';
import { newToken } from '../../../support/records.ts';
import { openTestStore } from '../../../support/store.ts';
import { oval } from '../../../support/tracks.ts';
import * as fc from 'fast-check';

const lined = withLine(oval(700, 40));
const { track, line } = lined;
const STRAIGHT_M = -300;

interface Start {
  atM: number;
  offsetM?: number;
  item?: Item;
}

/** Cars that roll down the straight at 30 m/s, and take no more boxes. */
function rolling(...starts: Start[]) {
  const race = partyMode.start({
    track,
    line,
    carCount: starts.length,
    laps: 3,
    contact: true,
    weather: DRY,
    seed: 'a',
  });
  starts.forEach(({ atM, offsetM = 0, item = '' }, slot) => {
    const entrant = race.entrants[slot];
    Object.assign(entrant.car, launch(track, { atM: STRAIGHT_M + atM, offsetM, speedMs: 30, throttle: 0.2 }), { item });
    entrant.progressM = STRAIGHT_M + atM;
    race.rowsPassed[slot] = 1000;
  });
  const hits = race.cars.map(() => 0);
  function run(seconds: number, eachTick?: () => void) {
    for (let tick = 0; tick < seconds * TICK_RATE; tick++) {
      eachTick?.();
      partyMode.step(race);
      race.cars.forEach((car, slot) => {
        car.controls.item = false;
        if (car.hitTicks === HIT_TICKS) hits[slot]++;
      });
    }
  }
  return { race, hits, run, use: (slot: number) => void (race.cars[slot].controls.item = true) };
}

describe('boxes', () => {
  test('lie on the road, in order round the lap, on any track', async () => {
    const size = [
      fc.integer({ min: 60, max: 2000 }),
      fc.integer({ min: 25, max: 90 }),
      fc.integer({ min: 8, max: 30 }),
    ] as const;
    await fc.assert(
      fc.property(...size, (straightM, radiusM, widthM) => {
        const shaped = oval(straightM, radiusM, widthM);
        const rows = boxRowsOf(shaped);
        const distances = [0, ...rows.map(({ distanceM }) => distanceM), shaped.lengthM];
        expect(distances).toEqual(distances.toSorted((a, b) => a - b));
        for (const { distanceM, offsetsM } of rows) {
          for (const offsetM of offsetsM)
            expect(roadMargin(shaped, { distanceM, offsetM })).toBeGreaterThan(BOX_SIZE_M / 2);
        }
      }),
      { numRuns: 15 },
    );
  });

  test('give one item to a car on the road, and none for going back or for the verge', () => {
    const [{ distanceM }] = boxRowsOf(track);
    const { race, run } = rolling({ atM: 0 }, { atM: 50 });
    const cross = (slot: number, offsetM: number) => {
      Object.assign(race.cars[slot], launch(track, { atM: distanceM - 2, offsetM, speedMs: 20 }));
      race.entrants[slot].progressM = distanceM - 2;
      run(0.3);
      return race.cars[slot].item;
    };
    race.rowsPassed.fill(0);
    expect([cross(0, 0), cross(0, 0), cross(1, 9)]).toEqual([expect.stringMatching(/^\w+$/), '', '']);
  });

  test('give the leader nothing to attack with, and the last car the best', () => {
    const { race } = rolling(...Array.from({ length: 12 }, (_, slot) => ({ atM: -10 * slot })));
    race.timeS = 60;
    const draws = (slot: number) => Array.from({ length: 200 }, () => drawItem(race, slot));
    expect(new Set(draws(0))).toEqual(new Set(['oil', 'shield', 'boost']));
    expect(draws(11).filter((item) => item === 'boost' || item === 'storm').length).toBeGreaterThan(160);
    race.cars[5].item = 'storm';
    expect(draws(11)).not.toContain('storm');
  });
});

describe('a hit', () => {
  test.each(BUILTIN_CARS)('costs a $name about a second on a straight', (model) => {
    const lostS = costOf(withLine(track, model), { hitTicks: HIT_TICKS }, 0.2);
    expect(lostS).toBeGreaterThan(0.7);
    expect(lostS).toBeLessThan(1.5);
  });

  test('changes nothing for 200 ms, spins the car for under a second, and leaves it the steering', () => {
    const [hurt, whole] = [HIT_TICKS, 0].map((hitTicks) =>
      Object.assign(launch(track, { atM: STRAIGHT_M, speedMs: 40, throttle: 1 }), { hitTicks }),
    );
    for (const car of [hurt, whole]) simulate([car], track, 0.2);
    expect([hurt.x, hurt.vx]).toEqual([whole.x, whole.vx]);
    let spinTicks = 0;
    hurt.controls.steer = 0.2;
    simulate([hurt], track, 0.8, () => (spinTicks += Math.ceil(spinShare(hurt))));
    expect([spinTicks, hurt.offsetM > 0.5]).toEqual([48, true]);
    simulate([hurt], track, TICK_S);
    expect(spinShare(hurt)).toBe(0);
  });

  test('cannot be chained, however many items are thrown', () => {
    const { race, run, use } = rolling({ atM: 0 }, { atM: -10, offsetM: 4 });
    const hitsS: number[] = [];
    run(9, () => {
      if (race.ticks % 15 === 0) race.cars[1].item = race.ticks % 2 ? 'wave' : 'storm';
      use(1);
      if (race.cars[0].hitTicks === HIT_TICKS) hitsS.push(race.timeS);
      // Keeps the victim in the lead, and in reach.
      race.cars[1].speedLimitMs = Math.floor(speedOf(race.cars[0]) - 1);
    });
    expect(hitsS.length).toBeGreaterThan(1);
    for (let i = 1; i < hitsS.length; i++) expect(hitsS[i] - hitsS[i - 1]).toBeGreaterThanOrEqual(4 - TICK_S);
    expect(race.hazards.length).toBeLessThanOrEqual(MOST_HAZARDS);
  });
});

describe('each item has a counter', () => {
  test('a boost is part of the step that a page predicts, and the brake overrules it', () => {
    const speedAfter = (item: Item | '', brake: number) => {
      const car = Object.assign(launch(track, { atM: STRAIGHT_M, speedMs: 30, brake }), { item });
      car.controls.item = true;
      simulate([car], track, 1);
      return speedOf(car);
    };
    expect(speedAfter('boost', 0)).toBeGreaterThan(speedAfter('', 0) + 7);
    expect(speedAfter('boost', 1)).toBe(speedAfter('', 1));
  });

  test('oil takes the first car over it, and not one beside it', () => {
    const { race, hits, run, use } = rolling(
      { atM: 0, item: 'oil' },
      { atM: -25, offsetM: 3.5 },
      { atM: -45 },
      { atM: -90 },
    );
    use(0);
    run(4);
    expect([hits, race.hazards, race.entrants[0].itemsUsed]).toEqual([[0, 0, 1, 0], [], 1]);
  });

  test('a shot follows a car across the road, but not a late swerve', () => {
    const hitsWith = (swerveFromM: number) => {
      const { race, hits, run, use } = rolling({ atM: 70, offsetM: -4 }, { atM: 0, offsetM: 3, item: 'shot' });
      let swervedTicks = 0;
      use(1);
      run(4.5, () => {
        const leftM =
          race.hazards.length > 0
            ? SHOT.closingMs * timeToImpact(race.hazards[0], race.cars[0], track.lengthM)
            : Infinity;
        if (swervedTicks > 0 || leftM < swerveFromM) swervedTicks++;
        race.cars[0].controls.steer = swervedTicks === 0 || swervedTicks > 80 ? 0 : swervedTicks < 40 ? 0.8 : -0.8;
      });
      return hits[0];
    };
    expect([-Infinity, 60, SHOT.committedM].map(hitsWith)).toEqual([1, 1, 0]);
  });

  test.each(['oil', 'shield', 'wave'] as const)('%s stops a shot', (item) => {
    const { race, hits, run, use } = rolling({ atM: 60, item }, { atM: 0, item: 'shot' });
    use(1);
    run(2);
    use(0);
    run(2);
    expect([hits, race.hazards, race.cars[0].shieldTicks]).toEqual([[0, 0], [], 0]);
  });

  test('a wave takes those in its reach who have no shield', () => {
    const { hits, run, use } = rolling(
      { atM: 0, item: 'wave' },
      { atM: 10 },
      { atM: -10, item: 'shield' },
      { atM: 20 },
    );
    use(0);
    use(2);
    run(2);
    expect(hits).toEqual([0, 1, 0, 0]);
  });

  test('a storm strikes whoever leads once it has gathered', () => {
    const hitsWith = (leadersBrake: number) => {
      const { race, hits, run, use } = rolling({ atM: 0 }, { atM: -6, offsetM: 4 }, { atM: -80, item: 'storm' });
      race.cars[0].controls.brake = leadersBrake;
      use(2);
      run(3);
      return hits;
    };
    expect([hitsWith(0), hitsWith(0.3)]).toEqual([
      [1, 0, 0],
      [0, 1, 0],
    ]);
  });
});

describe('bots', () => {
  test('steer round oil on their line', () => {
    const struck = Array.from({ length: 10 }, (_, id) => {
      const { race, hits, run } = rolling({ atM: 0 });
      const [car] = race.cars;
      const bot = createRacer(line, { name: 'Ada', skill: 'expert', temperament: 'careful' }, 'oil');
      const distanceM = wrap(STRAIGHT_M + 250, track.lengthM);
      const offsetM = laneOffset(lanesOf(track, line), 0, distanceM);
      race.hazards.push({
        id,
        kind: 'oil',
        slot: 0,
        targetSlot: -1,
        fromS: 0,
        distanceM,
        offsetM,
        alongMs: 0,
        asideMs: 0,
      });
      run(8, () => copyControls(bot.drive(car, race), car.controls));
      return hits[0];
    });
    expect(struck.filter(Boolean).length).toBeLessThanOrEqual(1);
  });

  test('all finish a party race and use items, and the lead changes twice as often as without', () => {
    const tracks = [0, 1, 3].map(generatedTrack);
    const [plain, party] = (['race', 'party'] as const).map((mode) =>
      tracks.map((each, i) => raceOfBots(each, mode, 'matched', `party-${i}`)),
    );
    const changes = (races: typeof plain) => races.reduce((sum, { leadChanges }) => sum + leadChanges, 0);
    expect(changes(party)).toBeGreaterThanOrEqual(2 * changes(plain));
    for (const result of party.flatMap(({ race }) => raceResults(race))) {
      expect([result.finished, result.resets, result.itemsUsed > 5]).toEqual([true, 0, true]);
    }
  });
});

test('a room’s party race sets no record or pace, and its replay has every item as it was', async () => {
  const store = await openTestStore();
  const token = newToken();
  const room = await offlineGame(store, { Ada: token }, { mode: 'party', bots: 7, laps: 4, skill: 'pro' });
  const { state } = room;
  const seen: { timeS: number; cars: ItemState[]; hazards: Hazard[] }[] = [];
  room.runUntil(() => {
    if (state.phase === 'race' && !room.entrant('Ada').finishS && state.tick % 7 === 0) {
      seen.push({
        timeS: (state.tick - state.startTick) * TICK_S,
        cars: state.cars.toJSON(),
        hazards: state.hazards.toJSON(),
      });
    }
    return state.phase === 'results';
  });
  await room.writer.close();
  expect([...room.entrant('Ada').lapFaults]).toEqual(Array(4).fill('party'));
  const board = await store.laps.leaderboard({
    trackId: room.trackId,
    car: 'formula',
    physics: PHYSICS_VERSION,
    page: 1,
    perPage: 20,
  });
  expect([board.items, await store.paces.find(hashSecret(token), 'formula')]).toEqual([[], undefined]);

  const { header, poses } = (await store.races.replay(await until(() => state.replayId)))!;
  const replay = await decodeReplay(await encodeReplay({ ...header, track: room.track.data }, poses));
  expect(replay.cars.map(({ itemsUsed }) => itemsUsed)).toEqual(state.entrants.map(({ itemsUsed }) => itemsUsed));
  expect(new Set(replay.items!.hazards.map(({ kind }) => kind)).size).toBeGreaterThan(2);
  for (const { timeS, cars, hazards } of seen) {
    const shown = cars.map(() => ({ ...NO_ITEMS }));
    shown.forEach((car, slot) => placeItems(replay.items!, slot, timeS + 0.001, car));
    expect(cars).toMatchObject(shown);
    for (const played of hazardsAt(replay.items!, timeS + 0.001, room.track.lengthM)) {
      const was = hazards.find(
        ({ kind, slot, fromS }) =>
          kind === played.kind && slot === played.slot && Math.abs(fromS - played.fromS) < 0.01,
      )!;
      expect(gapRound(was.distanceM, played.distanceM, room.track.lengthM)).toBeLessThan(1.5);
    }
  }
  await store.close();
});
