import type { CupPlan } from '../../career/cup-plan.ts';
import { chooseField, orderGrid, type GridEntrant } from '../../field/field.ts';
import type { PlayerPace } from '../../field/player-pace.ts';
import { patternFor } from '../../protocol/players.ts';
import { EntrantState, type RoomState } from '../../protocol/state.ts';
import { freeColour, freeNumber } from '../seats.ts';
import type { LoadedTrack } from '../track-loader.ts';

export interface RoomEntrant extends GridEntrant {
  synced: EntrantState;
}

/** What a room carries from one race to the next. */
export interface RoomHistory {
  /** Gives the bots' names. */
  seed: string;
  botPoints: ReadonlyMap<string, number>;
  /** Gives the same bots for all of its races. */
  cup?: CupPlan;
  paceOf(sessionId: string): PlayerPace | undefined;
}

const FIRST_BOT_NUMBER = 21;

/** Everyone with a seat, and their bots, in grid order. */
export function formGrid(
  state: RoomState,
  { track, line }: Pick<LoadedTrack, 'track' | 'line'>,
  history: RoomHistory,
): RoomEntrant[] {
  const { botPoints, cup } = history;
  const { skill, bots, grid: order } = state.settings;
  const raceSeed = `${history.seed}/${state.raceNumber}`;
  const people = [...state.players.keys()].map((id) => {
    const pace = history.paceOf(id);
    // Rivals change as people come and go, but a cup's table needs the same bots throughout.
    return { id, pace: pace && cup ? { ...pace, rivals: [] } : pace };
  });
  const options = { skill, bots, seed: cup?.seed ?? history.seed, raceSeed, fixed: cup?.bots };
  const entrants = [...state.players.entries()].map(
    ([sessionId, { name, colour, pattern, number, points }]) =>
      new EntrantState({ name, colour, pattern, number, points, sessionId }),
  );
  const field = chooseField(track, line, people, options).map((entrant, i): RoomEntrant => {
    const { bot, match } = entrant;
    const number = freeNumber(entrants, FIRST_BOT_NUMBER);
    entrants[i] ??= new EntrantState({
      name: bot.name,
      skill: bot.skill,
      colour: freeColour(entrants),
      number,
      pattern: patternFor(number),
      points: botPoints.get(bot.name) ?? 0,
      rivalOf: match?.isRival ? match.personId : cup?.rivals?.includes(bot.name) ? state.hostId : '',
    });
    return { ...entrant, synced: entrants[i] };
  });
  const grid = orderGrid(field, order, raceSeed, ({ synced }) => synced.points);
  return cup?.startsLast ? grid.sort((a, b) => Number('person' in a) - Number('person' in b)) : grid;
}
