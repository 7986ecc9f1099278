import type { SkillSetting } from '../../../../../../shared/src/bots/skills.ts';
import { weatherOfRace } from '../../../../../../shared/src/protocol/room-weather.ts';
import type { GridOrder } from '../../../../../../shared/src/race/grid.ts';
import { rainfallOf } from '../../../../../../shared/src/world/rainfall.ts';
import type { Scene } from '../../../../frame/frame.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { outlookOf } from '../../../features/weather/forecast.ts';

export const SKILL_NOTES: Record<SkillSetting, string> = {
  matched: 'Bots at each driver’s own pace, for a close race.',
  novice: 'Every bot is slow and careful.',
  club: 'Every bot is a steady driver.',
  pro: 'Every bot is fast.',
  expert: 'Every bot is on the limit.',
  mixed: 'Bots of all four skills, from novice to expert.',
};

export const GRID_NOTES: Record<GridOrder, string> = {
  mixed: 'Places are given by chance.',
  reverse: 'The quickest start last.',
  points: 'The leader on points starts last.',
  qualifying: 'One flying lap, all at once, sets the grid.',
};

/** The next race's forecast. */
export function weatherNote({ id, raceNumber, settings }: RoomView, scene: Scene | undefined): string {
  if (settings.weather === 'dry' || !scene) return '';
  const rainfall = rainfallOf(scene.theme);
  if (!rainfall) return `No rain falls on ${scene.theme.title}: this race is dry.`;
  return outlookOf(weatherOfRace(id, raceNumber + 1, settings, scene), scene.line.lapTimeS, rainfall);
}
