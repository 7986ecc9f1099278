import { buildLine, type RacingLine } from '../bots/racing-line.ts';
import { createCar, TICK_S } from '../physics/car.ts';
import { weatherAtStart } from '../physics/weather.ts';
import { readCar } from '../protocol/car-sync.ts';
import { weatherOfRace } from '../protocol/room-weather.ts';
import type { RoomState } from '../protocol/state.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import { buildTrack } from '../track/build-track.ts';
import type { Track } from '../track/track.ts';
import { observe } from './observation.ts';

/** What is needed of a room that `@colyseus/sdk` has joined. */
export interface JoinedRoom {
  readonly roomId: string;
  readonly sessionId: string;
  readonly state: RoomState;
}

const built = new WeakMap<TrackBundle, { track: Track; line: RacingLine }>();

/**
 * The observation of this client's car, given the room's answer to `circuit`. It is undefined while the client has no
 * car, and while that answer is missing or is for another track or car than the room now has.
 */
export function observeRoom({ roomId, sessionId, state }: JoinedRoom, circuit?: TrackBundle): number[] | undefined {
  if (!circuit || circuit.id !== state.trackId || circuit.car.name !== state.settings.car) return undefined;
  const slot = state.entrants.findIndex((entrant) => entrant.sessionId === sessionId);
  if (slot < 0) return undefined;
  const { track, line } = buildCircuit(circuit);
  const cars = state.cars.map((carState) => {
    const car = createCar(track, 0, 0, circuit.car);
    readCar(carState, car, track);
    return car;
  });
  const ofRace = weatherOfRace(roomId, state.raceNumber, state.settings, { theme: circuit.theme, line });
  const conditions = { weather: state.qualifying ? weatherAtStart(ofRace) : ofRace, lineM: line.offsetM };
  const timeS = state.startTick > 0 ? Math.max(0, state.tick - state.startTick) * TICK_S : 0;
  return observe(cars[slot], { track, cars, conditions, timeS });
}

function buildCircuit(circuit: TrackBundle): { track: Track; line: RacingLine } {
  let known = built.get(circuit);
  if (!known) {
    const track = buildTrack(circuit.track, circuit.theme.surfaces);
    built.set(circuit, (known = { track, line: buildLine(track, circuit.line, circuit.car) }));
  }
  return known;
}
