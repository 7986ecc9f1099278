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
  paceOf(sessionId: string): PlayerPace | undefined;
}

const FIRST_BOT_NUMBER = 21;

/** Everyone with a seat, and their bots, in grid order. */
export function formGrid(
  state: RoomState,
  { track, line }: Pick<LoadedTrack, 'track' | 'line'>,
  history: RoomHistory,
): RoomEntrant[] {
  const { seed, botPoints } = history;
  const { skill, bots, grid: order } = state.settings;
  const raceSeed = `${seed}/${state.raceNumber}`;
  const people = [...state.players.keys()].map((id) => ({ id, pace: history.paceOf(id) }));
  const entrants = [...state.players.entries()].map(
    ([sessionId, { name, colour, pattern, number, points }]) =>
      new EntrantState({ name, colour, pattern, number, points, sessionId }),
  );
  const field = chooseField(track, line, people, { skill, bots, seed, raceSeed }).map((entrant, i): RoomEntrant => {
    const { bot, match } = entrant;
    const number = freeNumber(entrants, FIRST_BOT_NUMBER);
    entrants[i] ??= new EntrantState({
      name: bot.name,
      skill: bot.skill,
      colour: freeColour(entrants),
      number,
      pattern: patternFor(number),
      points: botPoints.get(bot.name) ?? 0,
      rivalOf: match?.isRival ? match.personId : '',
    });
    return { ...entrant, synced: entrants[i] };
  });
  return orderGrid(field, order, raceSeed, ({ synced }) => synced.points);
}
