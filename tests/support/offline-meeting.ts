import type { InputAccessor } from '@colyseus/core';
import { createLog } from '../../server/src/log.ts';
import { Archive } from '../../server/src/records/archive.ts';
import type { QueueLimits } from '../../server/src/records/write-queue.ts';
import type { TrackSupply } from '../../server/src/rooms/track-supply.ts';
import { Meeting } from '../../server/src/rooms/race/meeting.ts';
import { takeSeat } from '../../server/src/rooms/seats.ts';
import type { RoomServices } from '../../server/src/rooms/services.ts';
import type { Store } from '../../server/src/store/store.ts';
import { trackId } from '../../server/src/store/track-id.ts';
import { createRacer } from '../../shared/src/bots/racer/racer.ts';
import { optimiseLine } from '../../shared/src/bots/racing-line.ts';
import { createCar, TICK_S } from '../../shared/src/physics/car.ts';
import type { Controls } from '../../shared/src/physics/controls.ts';
import { readCar } from '../../shared/src/protocol/car-sync.ts';
import type { ControlsInput } from '../../shared/src/protocol/input.ts';
import type { RoomSettings } from '../../shared/src/protocol/messages.ts';
import { RoomState } from '../../shared/src/protocol/state.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { oval } from './tracks.ts';

const track = oval(200, 30);
const theme = BUILTIN_THEMES.find(({ name }) => name === track.data.theme)!;
const circuit = { id: trackId(track.data), track: track.data, theme, line: optimiseLine(track) };

let rooms = 0;

/** A room's race with no sockets and no clock, so that it runs as fast as it can. Its people drive like experts. */
export async function offlineMeeting(
  store: Store,
  tokens: Record<string, string | undefined>,
  settings: Partial<RoomSettings>,
  limits?: Partial<QueueLimits>,
) {
  const log = createLog('silent');
  const archive = new Archive(store, log, limits);
  const circuits = { stored: () => Promise.resolve(circuit) } as unknown as TrackSupply;
  const state = new RoomState();
  Object.assign(state.settings, settings);
  const services = { archive, circuits, log, timings: { gridS: 1, countdownS: 0.1, resultsS: 1000 } } as RoomServices;
  const meeting = new Meeting(state, services, `secret-room-${rooms++}`, 'now');
  await meeting.venue.load(circuit.id);
  const { loaded } = meeting.venue;

  const hands = new Map<string, () => Controls>();
  /** Laid over what a person's hands do. */
  const overrides = new Map<string, Partial<Controls>>();
  for (const [name, token] of Object.entries(tokens)) {
    takeSeat(state, name, { name });
    meeting.saves.admit(name, token, { name });
    const driver = createRacer(loaded.line, { name, skill: 'expert', temperament: 'careful' }, name);
    const cars = Array.from({ length: 12 }, () => createCar(loaded.track));
    hands.set(name, () => {
      state.cars.forEach((synced, slot) => readCar(synced, cars[slot], loaded.track));
      const own = cars[state.entrants.findIndex(({ sessionId }) => sessionId === name)];
      const around = { track: loaded.track, cars: cars.slice(0, state.cars.length), timeS: state.tick * TICK_S };
      return { ...driver.drive(own, around), ...overrides.get(name) };
    });
  }
  const inputsOf = (name: string) =>
    ({
      size: 1,
      peek: () => [{ ...hands.get(name)!(), tick: 0 }],
      next() {},
    }) as unknown as InputAccessor<ControlsInput>;

  function tick() {
    state.tick++;
    meeting.tick(inputsOf);
    meeting.publish();
  }
  return {
    ...{ state, meeting, archive, overrides, tick, track: loaded.track, trackId: circuit.id },
    entrant: (name: string) => state.entrants.find((entrant) => entrant.sessionId === name)!,
    runUntil(isDone: () => unknown) {
      for (let ticks = 0; !isDone(); ticks++, tick()) if (ticks > 30_000) throw new Error(`Never came to ${isDone}`);
    },
  };
}
