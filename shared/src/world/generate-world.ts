import { randomStream } from '../geometry/random.ts';
import type { Track } from '../track/track.ts';
import { barrierClearance } from './clearance.ts';
import { growCopses, growForests } from './props/forests.ts';
import { openGround } from './props/open-ground.ts';
import { placeRaceFurniture } from './props/race-furniture.ts';
import { scatterProps } from './props/scatter.ts';
import { Site } from './props/site.ts';
import { placeSpectators } from './props/spectators.ts';
import { gridAround, heightAt } from './terrain/grid.ts';
import { shapeTerrain } from './terrain/shape-terrain.ts';
import type { Theme } from './theme.ts';
import type { World } from './world.ts';

/** The scenery round a track. The same arguments always give the same world. */
export function generateWorld(track: Track, theme: Theme, seed: string): World {
  const terrain = shapeTerrain(track, theme, seed, gridAround(track.bounds), () => Infinity);
  const site = new Site(terrain, barrierClearance(track), () => false);
  placeRaceFurniture(site, track, theme.props.trackside, randomStream(seed, 'race-furniture'));
  placeSpectators(site, track, theme.props.trackside, 1, randomStream(seed, 'spectators'));
  growCopses(site, track, theme.props.forests, randomStream(seed, 'copses'));
  const scattering = randomStream(seed, 'scatter');
  const growth = randomStream(seed, 'forests');
  for (const zone of openGround(terrain)) {
    scatterProps(site, zone, theme.props.scattered, scattering);
    growForests(site, zone, theme.props.forests, growth);
  }
  return {
    terrain,
    roadHeightM: Float32Array.from(track.x, (x, i) => heightAt(terrain, x, track.y[i])),
    props: site.props.sort((a, b) => a.heightM - b.heightM),
  };
}
