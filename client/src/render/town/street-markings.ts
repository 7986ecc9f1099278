import { MAIN_STREET_WIDTH_M, type City } from '../../../../shared/src/world/city/city.ts';
import { mixed, type Rgb } from '../gpu/colour.ts';
import { detail, featureAlong, featureAt, type Feature } from '../sketch/features.ts';
import { CHARCOAL, STEEL, type Paints } from '../sketch/paints.ts';
import { centred, dashes, level } from '../sketch/shapes.ts';

const YELLOW: Rgb = [0.86, 0.7, 0.24];
const DASH_SPACING_M = 5;
const LINE_M = 0.12;
const ZEBRA = { lengthM: 3, spacingM: 1.1, marginM: 0.6 };

/** Duller than the track's own lines, so that the eye stays on the race. */
export function streetMarkings({ markings }: City, paints: Paints): Feature[] {
  const white = mixed(paints.marking, STEEL, 0.3);
  const lines = markings.centreLines.map((line) =>
    featureAlong(line, MAIN_STREET_WIDTH_M / 2, (sketch, halfM) => {
      if (line.isMain) {
        for (const side of [-1, 1]) {
          sketch.decal(level(centred(2 * halfM, LINE_M, 0, side * 0.2), 0), YELLOW);
          dashes(sketch, halfM, (side * MAIN_STREET_WIDTH_M) / 4, DASH_SPACING_M, LINE_M, white);
        }
      } else dashes(sketch, halfM, 0, DASH_SPACING_M, LINE_M, white);
      // A manhole cover.
      sketch.ball(0.4 * halfM, 1.8, 0, 0.42, mixed(CHARCOAL, STEEL, 0.2));
    }),
  );
  const crossings = markings.crossings.map(({ x, y, heading, widthM }) =>
    featureAt({ x, y, heading: heading + Math.PI / 2 }, widthM, (sketch) => {
      const halfM = widthM / 2 - ZEBRA.marginM;
      dashes(sketch, halfM, 0, ZEBRA.spacingM, ZEBRA.lengthM, white);
      // The stop line, for the lanes that come towards the junction.
      sketch.decal(level([0, -ZEBRA.lengthM / 2 - 1, halfM, -ZEBRA.lengthM / 2 - 0.7], 0), white);
    }),
  );
  return [...lines, ...crossings].map(detail);
}
