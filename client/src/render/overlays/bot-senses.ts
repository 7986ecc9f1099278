import { lanesOf, laneThrough, placeOnLane } from '../../../../shared/src/bots/racer/lanes.ts';
import { senseCars } from '../../../../shared/src/bots/racer/racer-senses.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { speedOf, type Car } from '../../../../shared/src/physics/car.ts';
import type { Scene } from '../../frame/frame.ts';
import { levelAt, type Levels } from '../cars/levels.ts';
import { SHAPES } from '../effects/shape-sheet.ts';
import { rgb } from '../gpu/colour.ts';
import type { QuadBatch } from '../gpu/quad-batch.ts';

const COLOURS = { lane: rgb('#48d8ff'), clear: rgb('#ffd21f'), closing: rgb('#ff4636'), behind: rgb('#dfe6f2') };
const LANE_S = 2.5;
const SHORTEST_LANE_M = 30;
const LANE_STEP_M = 2;
const LANE_PIXELS = 4;
const BEAM_PIXELS = 2.5;
const RING_LENGTHS = 1.35;
/** A car that would be reached within this time is one that the bot has to deal with. */
const CLOSING_S = 3;

/** The line that a bot is on, as it runs on ahead. */
export function drawBotLine(levels: Levels, { track, line }: Scene, car: Car, pixelsPerM: number): void {
  const lanes = lanesOf(track, line);
  const lane = laneThrough(lanes, car.distanceM, car.offsetM);
  const reachM = Math.min(track.lengthM / 2, SHORTEST_LANE_M + LANE_S * speedOf(car));
  const [from, to] = [0, 1].map(() => ({ x: 0, y: 0, heading: 0 }));
  for (let aheadM = 0; aheadM < reachM; aheadM += LANE_STEP_M) {
    placeOnLane(lanes, lane, car.distanceM + aheadM, from);
    placeOnLane(lanes, lane, car.distanceM + aheadM + LANE_STEP_M, to);
    levels[levelAt(track, car.distanceM + aheadM)]
      .ink(COLOURS.lane, 0.9 * (1 - (aheadM / reachM) ** 3))
      .line(SHAPES.strip, from, to, LANE_PIXELS / pixelsPerM);
  }
}

/** A beam to each car that the bot's sensors report, and a ring round it. */
export function drawSightings(
  air: QuadBatch,
  { track }: Scene,
  car: Car,
  cars: readonly Car[],
  pixelsPerM: number,
): void {
  for (const { car: other, aheadM, speedMs } of senseCars(car, { track, cars })) {
    const isClosing = aheadM - car.model.lengthM < CLOSING_S * (speedOf(car) - speedMs);
    const isBehind = aheadM < -car.model.lengthM;
    air.ink(isBehind ? COLOURS.behind : isClosing ? COLOURS.closing : COLOURS.clear, isBehind ? 0.4 : 0.85);
    air.stamp(SHAPES.ring, other, 0, RING_LENGTHS * car.model.lengthM, RING_LENGTHS * car.model.lengthM);
    const share = (0.44 * RING_LENGTHS * car.model.lengthM) / distance(car, other);
    if (share >= 0.5) continue;
    const [dx, dy] = [(other.x - car.x) * share, (other.y - car.y) * share];
    air.line(
      SHAPES.strip,
      { x: car.x + dx, y: car.y + dy },
      { x: other.x - dx, y: other.y - dy },
      BEAM_PIXELS / pixelsPerM,
    );
  }
}
