import { distanceToConvex, distanceToSegment, fromPose, rectangle } from '../../../../shared/src/geometry/polygons.ts';
import type { Paddock } from '../../../../shared/src/world/paddock/paddock.ts';
import { TILE_M } from '../../../../shared/src/world/paddock/tiles.ts';
import { mixed } from '../gpu/colour.ts';
import { choose, dice } from '../gpu/dice.ts';
import { sketchCamper, sketchParkedCar } from '../props/vehicles.ts';
import { featureAt, type Feature } from '../sketch/features.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { STEEL, WHITE, type Paints } from '../sketch/paints.ts';
import { box, centred, level, pitchedRoof } from '../sketch/shapes.ts';
import type { Sketch } from '../sketch/sketch.ts';

const PLOT_M = 2 * TILE_M;

type Filler = (sketch: Sketch, variant: number, paints: Paints) => void;

const parkedCar: Filler = (sketch, variant, paints) => {
  for (const y of [-1.4, 1.4]) sketch.decal(level(centred(5.2, 0.08, 0, y), 0), WHITE);
  sketchParkedCar(sketch, { lengthM: 4.2, widthM: 1.8, heightM: 1.4, variant }, paints);
};
const camper: Filler = (sketch, variant, paints) =>
  sketchCamper(sketch, { lengthM: 6.6, widthM: 2.4, heightM: 2.9, variant }, paints);
const container: Filler = (sketch, variant, { accents }) => {
  sketch.occlude(level(centred(6, 2.4), 0), 1.3, 0.45);
  box(sketch, centred(6, 2.4), 0, 2.6, mixed(choose(accents, variant, 0), STEEL, 0.35), MATERIAL.ribbed);
};
const marquee: Filler = (sketch) => {
  sketch.occlude(level(centred(6, 3.2), 0), 1.3, 0.45);
  box(sketch, centred(6, 3.2), 0, 2, WHITE);
  pitchedRoof(sketch, centred(6.2, 3.4), 2, 3.1, 1.2, WHITE, MATERIAL.matt);
};
/** Each plot holds up to two of one of these, side by side. */
const FILLERS = [parkedCar, parkedCar, parkedCar, camper, container, marquee];
const FILLED_SHARE = 0.62;

/** What stands between the rooms and lanes, behind the fences where no car can hit it. */
export function fillSpareGround(paddock: Paddock, paints: Paints, reachM: number): Feature[] {
  const { grounds, rooms, lanes, laneWidthM } = paddock;
  const taken = rooms.map((room) => rectangle(room, room.lengthM + PLOT_M - 1, room.widthM + PLOT_M - 1));
  // Clear of the square corner where a lane turns.
  const laneClearM = Math.SQRT2 * ((laneWidthM + PLOT_M) / 2 - TILE_M) + 2;
  const features: Feature[] = [];
  for (let alongM = PLOT_M / 2; alongM < grounds.lengthM - TILE_M / 2; alongM += PLOT_M) {
    for (let acrossM = PLOT_M / 2; acrossM < grounds.widthM - TILE_M / 2; acrossM += PLOT_M) {
      const centre = fromPose(grounds, alongM - grounds.lengthM / 2, acrossM - grounds.widthM / 2);
      const isTaken =
        taken.some((outline) => distanceToConvex(outline, centre) === 0) ||
        lanes.some((lane) => lane.slice(1).some((to, i) => distanceToSegment(lane[i], to, centre) < laneClearM));
      if (isTaken) continue;
      const filler = choose(FILLERS, Math.floor(alongM / (2 * PLOT_M)), acrossM);
      for (const side of [-1, 1]) {
        const variant = 997 * alongM + 3 * acrossM + side;
        if (dice(variant, 1) > FILLED_SHARE) continue;
        const { heading } = grounds;
        const pose = { ...fromPose({ ...centre, heading }, 0, side * 1.9), heading };
        features.push(featureAt(pose, reachM, (sketch) => filler(sketch, variant, paints)));
      }
    }
  }
  return features;
}
