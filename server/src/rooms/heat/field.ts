import { botRoster, type BotProfile } from '../../../../shared/src/bots/roster.ts';
import { SKILLS } from '../../../../shared/src/bots/skills.ts';
import { Entrant, type RoomState } from '../../../../shared/src/protocol/state.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { freeColour } from '../seats.ts';

export interface Starter {
  entrant: Entrant;
  /** The bot in this car: its driver, or a person's stand-in. */
  bot: BotProfile;
}

const FIRST_BOT_NUMBER = 21;

/** The grid: bots first, the quickest in front, then people, with the leader on points last. */
export function formGrid(state: RoomState, seed: string, botPoints: ReadonlyMap<string, number>): Starter[] {
  // The slowest skill, so that dropping out is never the quicker way round.
  const [standIn] = botRoster(seed, 1, 'novice');
  const people = [...state.players.entries()].map(([sessionId, { name, colour, points }], seat): Starter => {
    return { entrant: new Entrant({ name, colour, points, sessionId, number: seat + 1 }), bot: standIn };
  });

  const wanted = Math.min(state.settings.bots, MAX_CARS - people.length);
  const bots: Starter[] = [];
  for (const bot of botRoster(seed, people.length > 0 ? wanted : Math.max(1, wanted), state.settings.skill)) {
    const entrant = new Entrant({
      name: bot.name,
      skill: bot.skill,
      colour: freeColour([...people, ...bots].map((starter) => starter.entrant)),
      number: FIRST_BOT_NUMBER + bots.length,
      points: botPoints.get(bot.name) ?? 0,
    });
    bots.push({ entrant, bot });
  }

  bots.sort((a, b) => SKILLS.indexOf(b.bot.skill) - SKILLS.indexOf(a.bot.skill));
  people.sort((a, b) => a.entrant.points - b.entrant.points);
  return [...bots, ...people];
}
