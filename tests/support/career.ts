import type { Driver } from '../../shared/src/bots/driver.ts';
import { createRacer } from '../../shared/src/bots/racer/racer.ts';
import { lineIn, type RacingLine } from '../../shared/src/bots/racing-line.ts';
import { planCareer } from '../../shared/src/career/career-plan.ts';
import type { CupRow } from '../../shared/src/career/cup-record.ts';
import { BUILTIN_CARS_BY_NAME } from '../../shared/src/cars/builtin-cars.ts';
import { wishedOptions } from '../../shared/src/catalog/wished-options.ts';
import type { GridEntrant } from '../../shared/src/field/field.ts';
import { compareRows } from '../../shared/src/game/cup/cup-table.ts';
import { runFieldRace } from '../../shared/src/game/field-race.ts';
import { modeNamed } from '../../shared/src/game/modes/modes.ts';
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { randomStream } from '../../shared/src/geometry/random.ts';
import { DRY, WET } from '../../shared/src/physics/weather.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { withLine, type LinedTrack } from './bot-races.ts';
import { slowHands } from './slow-hands.ts';

const linedTracks = new Map<string, LinedTrack>();

/** The track that a room would have for one race of a cup. */
export function careerTrack(cupId: string, race: number): LinedTrack {
  const { races, settings } = planCareer(cupId);
  const key = `${cupId}/${race}`;
  if (!linedTracks.has(key)) {
    const wanted = races[race].track;
    const { surfaces } = BUILTIN_THEMES.find(({ name }) => name === wanted.theme)!;
    const data =
      'points' in wanted
        ? wanted
        : generateTrack(
            wishedOptions(
              { ...wanted, difficulty: settings.difficulty, bridge: 'sometimes' },
              BUILTIN_THEMES,
              randomStream(wanted.seed, 'wish'),
              () => wanted.theme,
            ),
            surfaces,
          ).track;
    linedTracks.set(key, withLine(buildTrack(data, surfaces), BUILTIN_CARS_BY_NAME.get(settings.car)));
  }
  return linedTracks.get(key)!;
}

export const CAREER_DRIVERS = {
  newcomer: () => slowHands(),
  club: (line, seed) => createRacer(line, { name: 'You', skill: 'club', temperament: 'steady' }, seed),
  pro: (line, seed) => createRacer(line, { name: 'You', skill: 'pro', temperament: 'steady' }, seed),
  expert: (line, seed) => createRacer(line, { name: 'You', skill: 'expert', temperament: 'steady' }, seed),
} satisfies Record<string, (line: RacingLine, seed: string) => Driver>;

/** Where a driver ends one attempt at a cup, from 1. */
export function attemptCup(cupId: string, who: keyof typeof CAREER_DRIVERS, attempt: number): number {
  const { races, bots, settings } = planCareer(cupId);
  const rows = new Map<string, CupRow>();
  races.forEach(({ mode, weather, laps }, round) => {
    const { track, line } = careerTrack(cupId, round);
    const seed = `${cupId}/${attempt}/${round}`;
    const driver = CAREER_DRIVERS[who](lineIn(weather === 'wet' ? WET : DRY, track, line), seed);
    const pointsOf = ({ person, bot }: GridEntrant) => rows.get(person ? '' : bot.name)?.points ?? 0;
    const options = {
      skill: 'mixed',
      bots: 0,
      fixed: bots,
      grid: settings.grid,
      mode,
      weather,
      laps: laps!,
      seed,
    } as const;
    const { race, grid } = runFieldRace(track, line, { ...options, pointsOf, guest: { driver, pace: undefined } });
    const [order, points] = [modeNamed(mode).standings(race), modeNamed(mode).points(race)];
    grid.forEach(({ person, bot }, slot) => {
      const name = person ? '' : bot.name;
      const row = rows.get(name) ?? { name, colour: '', number: 0, isBot: !person, points: 0, places: [] };
      rows.set(name, { ...row, points: row.points + points[slot], places: [...row.places, order.indexOf(slot) + 1] });
    });
  });
  return [...rows.values()].sort(compareRows).findIndex(({ isBot }) => !isBot) + 1;
}
