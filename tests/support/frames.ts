import type { CarView, Frame, Scene, ViewOptions } from '../../client/src/frame/frame.ts';
import { buildLine, optimiseLine } from '../../shared/src/bots/racing-line.ts';
import { createCar, type Car } from '../../shared/src/physics/car.ts';
import { COLOURS } from '../../shared/src/protocol/players.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';

export const CHASE_VIEW: ViewOptions = {
  follow: 0,
  orientation: 'north-up',
  guide: false,
  botSenses: false,
  reducedMotion: false,
};

export function sceneOn(track: Track, theme = BUILTIN_THEMES[0]): Scene {
  return { id: 'test', track, theme, line: buildLine(track, optimiseLine(track)) };
}

/** A frame of these very cars, so that it shows whatever moves them. */
export function frameOf(cars: readonly Car[]): Frame {
  const views = cars.map((car, slot): CarView => {
    const [name, colour] = [`Driver ${slot + 1}`, COLOURS[slot]];
    return Object.assign(car, { name, colour, number: slot + 1, position: slot + 1, isBot: slot > 0 });
  });
  return { raceNumber: 1, cars: views, ownSlot: cars.length > 0 ? 0 : undefined, raceTimeS: 10 };
}

export function movingCar(track: Track, distanceM: number, speedMs: number, offsetM = 0): Car {
  const car = createCar(track, distanceM, offsetM);
  return Object.assign(car, { vx: speedMs * Math.cos(car.heading), vy: speedMs * Math.sin(car.heading) });
}
