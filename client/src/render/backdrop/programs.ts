import type { Theme } from '../../../../shared/src/world/theme.ts';
import type { Scene } from '../../frame/frame.ts';
import { withDefines, type Program } from '../gpu/program.ts';
import { SHADE_SHADER } from '../sketch/shade-shader.ts';
import { SOLID_SHADER } from '../sketch/solid-shader.ts';
import { terrainShader } from '../terrain/terrain-shader.ts';
import { ROAD_SHADER } from '../track/road-shader.ts';

/** The variant of a program that draws to the screen, where lamps light it after dark. */
export function live(program: Program, { light }: Theme): Program {
  return withDefines(program, light.time === 'day' ? ['LIVE'] : ['LIVE', 'LAMPLIT']);
}

/** Those that are slow to compile. A deck's would otherwise stall the race when a bridge first came into view. */
export function heavyPrograms({ theme, track }: Scene): Program[] {
  const decks = track.bridges.length > 0 ? [live(ROAD_SHADER, theme)] : [];
  return [SHADE_SHADER, terrainShader(theme), ROAD_SHADER, SOLID_SHADER, live(SOLID_SHADER, theme), ...decks];
}
