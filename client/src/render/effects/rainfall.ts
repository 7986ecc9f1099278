import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { shortestWay } from '../../../../shared/src/geometry/scalar.ts';
import type { Rainfall } from '../../../../shared/src/world/rainfall.ts';
import { PURE_WHITE, type Rgb } from '../gpu/colour.ts';
import type { QuadBatch } from '../gpu/quad-batch.ts';
import { SHAPES } from './shape-sheet.ts';
import { isInSight, type Sight } from './sight.ts';

const MOST_DROPS = 520;
/** The pattern repeats over this much ground, doubled until it covers the view. */
const TILE_M = 128;
const WATER: Rgb = [0.82, 0.9, 1];
/** How long each takes to land, and how far the wind carries it meanwhile. */
const FALLS = { rain: { fallS: 0.5, eastM: 4, northM: -9 }, snow: { fallS: 2.4, eastM: 7, northM: -6 } };
/** The share of a raindrop's time that it spends as a ring on the ground. */
const SPLASH_SHARE = 0.35;

const random = randomStream('shapes', 'drops');
const DROPS = Array.from({ length: MOST_DROPS }, () => ({ x: random(), y: random(), phase: random() }));

/** It keeps no state: each drop's place follows from the time, so a replay can pause or seek. `share` is from 0 to 1. */
export function drawRainfall(batch: QuadBatch, kind: Rainfall, share: number, timeS: number, sight: Sight): void {
  const { fallS, eastM, northM } = FALLS[kind];
  const scale = 2 ** Math.max(0, Math.ceil(Math.log2((1.7 * sight.radiusM) / TILE_M)));
  const tileM = scale * TILE_M;
  const pixelM = 1 / sight.pixelsPerM;
  for (let i = 0; i < share * MOST_DROPS; i++) {
    const cycles = timeS / fallS + DROPS[i].phase;
    const cycle = Math.floor(cycles);
    const age = cycles - cycle;
    // Each fall lands somewhere new.
    const x = sight.x + shortestWay((DROPS[i].x + 0.618 * cycle) * tileM - sight.x, tileM);
    const y = sight.y + shortestWay((DROPS[i].y + 0.382 * cycle * DROPS[i].phase) * tileM - sight.y, tileM);
    if (!isInSight(sight, { x, y }, 0)) continue;
    const height = kind === 'snow' ? 1 - age : 1 - age / (1 - SPLASH_SHARE);
    const place = { x: x - scale * eastM * height, y: y - scale * northM * height };
    if (kind === 'snow') {
      const sizeM = (3 + 6 * height) * pixelM;
      place.x += 0.5 * Math.sin(5 * age + i);
      batch.ink(PURE_WHITE, Math.min(0.95, 5 * age * height)).stamp(SHAPES.dot, place, 0, sizeM, sizeM);
    } else if (height > 0) {
      const tail = { x: place.x - 0.3 * scale * eastM, y: place.y - 0.3 * scale * northM };
      batch.ink(WATER, 0.5).line(SHAPES.streak, place, tail, 2.2 * pixelM);
    } else {
      const spread = (age - 1 + SPLASH_SHARE) / SPLASH_SHARE;
      const sizeM = 0.3 + 0.9 * spread;
      batch.ink(WATER, 0.9 * (1 - spread)).stamp(SHAPES.ring, { x, y }, 0, sizeM, sizeM);
    }
  }
}
