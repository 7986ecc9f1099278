import type { Track } from '../../../../shared/src/track/track.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { openingsOf, type World } from '../../../../shared/src/world/world.ts';
import { buildingsLayer, streetsLayer } from './city-layer.ts';
import { paddockLayer } from './paddock-layer.ts';
import { propsLayer } from './props-layer.ts';
import { stroked } from './shapes.ts';
import { terrainLayer } from './terrain-layer.ts';
import { trackLayer } from './track-layer.ts';

const WIDTH_PX = 2400;

/** A map of the whole world, with north at the top. Its units are metres. */
export function worldSvg(track: Track, theme: Theme, world: World): string {
  const { minX, minY, maxX, maxY } = world.terrain;
  const heightPx = Math.round((WIDTH_PX * (maxY - minY)) / (maxX - minX));
  const gates = openingsOf(world).map(({ from, to }) => [from, to]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH_PX}" height="${heightPx}" viewBox="${minX} ${-maxY} ${maxX - minX} ${maxY - minY}">`,
    '<g transform="scale(1 -1)" stroke-linejoin="round">',
    terrainLayer(world.terrain, theme),
    world.city ? streetsLayer(world.city, theme) : '',
    paddockLayer(world.paddock, theme),
    trackLayer(track, theme),
    stroked(gates, theme.palette.kerb[0], 1),
    world.city ? buildingsLayer(world.city, theme) : '',
    propsLayer(world.props, theme),
    '</g></svg>\n',
  ].join('\n');
}
