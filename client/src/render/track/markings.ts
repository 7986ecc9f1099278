import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { gridPlace, MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { poseAt, sampleAt } from '../../../../shared/src/track/locate.ts';
import { roadsideOf, SIDES } from '../../../../shared/src/track/sides.ts';
import { SECTOR_COUNT, type Track } from '../../../../shared/src/track/track.ts';
import { isInView, type View } from '../gpu/view.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { WHITE, type Paints } from '../sketch/paints.ts';
import { centred, level } from '../sketch/shapes.ts';
import { numberCell, SIGN_ASPECT, sponsorCell, upright } from '../sketch/signs.ts';
import type { Sketch } from '../sketch/sketch.ts';

const SQUARE_M = 0.9;
const CHEQUERED_ROWS = 3;
const LINE_M = 0.14;
const SLOT_WIDTH_M = 3;
/** From an escape road's middle towards its outer wall, and back from its end. */
const CHEVRONS_M = [-0.5, 1.7, 3.9];
const CHEVRONS_BACK_M = 11;

/** Sponsors' names are painted on the verge about this often, where it is straight and wide enough. */
const LOGO = { everyM: 75, heightM: 3.2, setbackM: 3.5, straightRadiusM: 220 };

export function sketchVergeLogos(sketch: Sketch, track: Track, paints: Paints, view: View): void {
  const lengthM = SIGN_ASPECT * LOGO.heightM;
  for (
    let logo = 0;
    logo < Math.floor(track.lengthM / LOGO.everyM) && !sketch.isCoarse && !track.style.crossSection.isVergePaved;
    logo++
  ) {
    const distanceM = (logo + 0.5) * LOGO.everyM;
    const sign = SIDES[logo % 2];
    const { edgeM, barrierM, kerb, gravel } = roadsideOf(track, sign);
    const { x, y, heading } = poseAt(track, distanceM, sign * (edgeM[sampleAt(track, distanceM)] + LOGO.setbackM));
    if (!isInView(view, x, y, lengthM)) continue;
    const fits = [-0.7, 0, 0.7].every((share) => {
      const i = sampleAt(track, distanceM + share * lengthM);
      const isStraight = Math.abs(track.smoothCurvature[i]) * LOGO.straightRadiusM < 1;
      return isStraight && kerb[i] + gravel[i] === 0 && barrierM[i] - edgeM[i] > LOGO.setbackM + LOGO.heightM / 2;
    });
    if (!fits) continue;
    sketch.moveTo(x, y, heading);
    sketch.decal(
      level(centred(lengthM, LOGO.heightM), 0),
      paints.vergeInk,
      MATERIAL.stencil,
      upright(sponsorCell(logo), sketch.cos),
    );
  }
}

/** Chevrons across each escape road, which point the way that the lap goes. */
export function sketchEscapeRoads(sketch: Sketch, track: Track, paints: Paints, view: View): void {
  for (const side of SIDES) {
    for (const { end } of roadsideOf(track, side).escapeRoads) {
      if (!isInView(view, end.x, end.y, 30)) continue;
      sketch.moveTo(end.x, end.y, end.heading);
      for (const outM of CHEVRONS_M) {
        const [tipM, tailM] = [side * (outM - 1.2), side * outM];
        for (const armM of [1.6, -1.6]) {
          const [x, widthM] = [-CHEVRONS_BACK_M, side * 0.7];
          sketch.decal(
            [x, tipM, 0, x, tipM + widthM, 0, x + armM, tailM + widthM, 0, x + armM, tailM, 0],
            paints.kerb[1],
          );
        }
      }
    }
  }
}

/** The start line, the sector lines and the grid. */
export function sketchMarkings(sketch: Sketch, track: Track, paints: Paints, view: View): void {
  /** Puts the sketch's x axis across the road and its y axis along it. */
  const moveTo = (distanceM: number, offsetM: number, reachM: number): boolean => {
    const { x, y, heading } = poseAt(track, distanceM, offsetM);
    sketch.moveTo(x, y, heading - Math.PI / 2);
    return isInView(view, x, y, reachM);
  };

  for (let sector = 0; sector < SECTOR_COUNT; sector++) {
    const distanceM = (sector * track.lengthM) / SECTOR_COUNT;
    const leftM = track.left.edgeM[sampleAt(track, distanceM)];
    const rightM = track.right.edgeM[sampleAt(track, distanceM)];
    const widthM = leftM + rightM - 1;
    if (!moveTo(distanceM, (leftM - rightM) / 2, widthM)) continue;
    if (sector === 0) {
      const squares = [0, 0, Math.round(widthM / SQUARE_M), CHEQUERED_ROWS] as const;
      sketch.decal(level(centred(widthM, CHEQUERED_ROWS * SQUARE_M), 0), WHITE, MATERIAL.chequer, squares);
    } else if (!sketch.isCoarse) sketch.decal(level(centred(widthM, LINE_M), 0), paints.marking);
  }

  for (let slot = 0; slot < MAX_CARS && !sketch.isCoarse; slot++) {
    const { distanceM, offsetM } = gridPlace(track, slot);
    if (!moveTo(distanceM + DEFAULT_CAR.lengthM / 2 + 0.4, offsetM, SLOT_WIDTH_M)) continue;
    sketch.decal(level(centred(SLOT_WIDTH_M, LINE_M), 0), paints.marking);
    for (const side of [-1, 1])
      sketch.decal(level(centred(LINE_M, 1.6, (side * (SLOT_WIDTH_M - LINE_M)) / 2, -0.8), 0), paints.marking);
    sketch.decal(level(centred(2.6, 1.3, 0, 1.1), 0), paints.marking, MATERIAL.stencil, numberCell(slot + 1));
  }
}
