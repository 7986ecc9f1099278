import { setTimeout as sleep } from 'node:timers/promises';
import { createLog } from '../../server/src/log.ts';
import { RecordWriter } from '../../server/src/records/record-writer.ts';
import type { QueueLimits } from '../../server/src/records/write-queue.ts';
import { hashSecret } from '../../server/src/store/player-keys.ts';
import type { Store } from '../../server/src/store/store.ts';
import { trackId } from '../../server/src/store/track-id.ts';
import { createRacer } from '../../shared/src/bots/racer/racer.ts';
import { buildLine, optimiseLine } from '../../shared/src/bots/racing-line.ts';
import { BUILTIN_CARS_BY_NAME, DEFAULT_CAR } from '../../shared/src/cars/builtin-cars.ts';
import { outlineOf } from '../../shared/src/catalog/stored-track.ts';
import { TIMINGS, type GameHost, type TrackSupply } from '../../shared/src/game/host.ts';
import type { InputQueue } from '../../shared/src/game/input-reader.ts';
import { RaceGame } from '../../shared/src/game/race/race-game.ts';
import { createCar, TICK_S } from '../../shared/src/physics/car.ts';
import { neutralControls, type Controls } from '../../shared/src/physics/controls.ts';
import { readCar } from '../../shared/src/protocol/car-sync.ts';
import type { ChatLine } from '../../shared/src/protocol/chat.ts';
import type { CreateOptions } from '../../shared/src/protocol/messages.ts';
import { RoomState } from '../../shared/src/protocol/state.ts';
import { makeRoamPlan } from '../../shared/src/roam/make-plan.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../shared/src/world/generate-world.ts';
import { until } from './clients.ts';
import { oval } from './tracks.ts';

const track = oval(200, 30);
const theme = BUILTIN_THEMES.find(({ name }) => name === track.data.theme)!;
const bundle = { id: trackId(track.data), track: track.data, theme, car: DEFAULT_CAR, line: optimiseLine(track) };

let drafts = 0;

/** Whatever is asked for, it is the same oval. */
export const oneTrack: TrackSupply = {
  fresh: async () => bundle,
  stored: async () => bundle,
  draft: async () => ({
    ...bundle,
    id: `draft-${++drafts}`,
    seed: `draft-${drafts}`,
    lengthM: track.lengthM,
    outline: outlineOf({ ...track, track: track.data }),
  }),
  from: async () => bundle,
  forRoam: async () => ({ ...bundle, roam: makeRoamPlan(track, generateWorld(track, theme, bundle.id)) }),
  withCar: async (had, car) => ({ ...had, car, line: optimiseLine(track, car) }),
  theme: () => theme,
  car: (name) => BUILTIN_CARS_BY_NAME.get(name)!,
};

let rooms = 0;

/** A race room with no sockets and no clock, so that it runs as fast as it can. Its people drive like experts. */
export async function offlineGame(
  store: Store,
  tokens: Record<string, string | undefined>,
  settings: CreateOptions,
  limits?: Partial<QueueLimits>,
) {
  const writer = new RecordWriter(store, createLog('silent'), limits);
  const host: GameHost = {
    tracks: oneTrack,
    records: writer,
    hasChat: true,
    timings: { ...TIMINGS, gridS: 1, countdownS: 0.1, resultsS: 1000 },
    logError: (error) => console.error(error),
  };
  const state = new RoomState();
  const said: ChatLine[] = [];
  const [ownerToken] = Object.values(tokens);
  const game: RaceGame = await RaceGame.open(state, host, {
    roomId: `secret-room-${rooms++}`,
    options: { start: 'now', ...settings },
    keyHash: ownerToken && hashSecret(ownerToken),
    broadcast: (line) => said.push(line),
    kick: (name) => game.leave(name),
  });

  const line = buildLine(track, game.bundle.line, game.bundle.car);
  const hands = new Map<string, () => Controls>();
  /** Laid over what a person's hands do. */
  const overrides = new Map<string, Partial<Controls>>();
  for (const [name, token] of Object.entries(tokens)) {
    game.join(name, { name, keyHash: token && hashSecret(token) });
    const driver = createRacer(line, { name, skill: 'expert', temperament: 'careful' }, name);
    const cars = Array.from({ length: 12 }, () => createCar(track, 0, 0, line.model));
    hands.set(name, () => {
      state.cars.forEach((synced, slot) => readCar(synced, cars[slot], track));
      const own = cars[state.entrants.findIndex(({ sessionId }) => sessionId === name)];
      if (!own) return neutralControls();
      const around = { track, cars: cars.slice(0, state.cars.length), timeS: state.tick * TICK_S };
      return { ...driver.drive(own, around), ...overrides.get(name) };
    });
  }
  const inputsOf = (name: string): InputQueue => ({
    size: hands.has(name) ? 1 : 0,
    peek: () => [{ ...hands.get(name)!(), tick: 0 }],
    next() {},
  });

  /** A person here sees every tick, and not only those that a patch would bring. */
  function tick() {
    if (!game.advance(inputsOf)) game.publish();
  }
  return {
    ...{ state, said, game, writer, hands, overrides, tick, track, trackId: bundle.id },
    entrant: (name: string) => state.entrants.find((entrant) => entrant.sessionId === name)!,
    /** Starts the lobby's race once its track is there, and drives it to the results. */
    async raceOnce(during?: () => void) {
      if (state.phase === 'results') game.commands.lobby(state.hostId, undefined);
      await until(() => !state.generating);
      game.commands.start(state.hostId, undefined);
      for (; state.phase === 'lobby'; tick()) await sleep(1);
      during?.();
      for (let ticks = 0; state.phase !== 'results'; ticks++, tick()) if (ticks > 30_000) throw new Error('No results');
    },
    runUntil(isDone: () => unknown) {
      for (let ticks = 0; !isDone(); ticks++, tick()) if (ticks > 30_000) throw new Error(`Never came to ${isDone}`);
    },
  };
}
