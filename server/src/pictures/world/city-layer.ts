import { fromPose, type Polygon } from '../../../../shared/src/geometry/polygons.ts';
import { CROSSING_M, streetWidth, type City } from '../../../../shared/src/world/city/city.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { disc, filled, shadowOf, stroked } from './shapes.ts';

const KERB = 'stroke="#000" stroke-opacity="0.2" stroke-width="0.4"';
const LANDMARK_RADIUS_M = 5;

/** What lies under the track: paving, streets and lots. */
export function streetsLayer(city: City, { palette }: Theme): string {
  const streets = (isMain: boolean): string => {
    const lines = city.streets
      .filter((street) => street.isMain === isMain)
      .map(({ from, to }) => [city.nodes[from], city.nodes[to]]);
    return stroked(lines, palette.road, streetWidth({ isMain }), 'stroke-linecap="round"');
  };
  const lots = (use: string): Polygon[] => city.lots.filter((lot) => lot.use === use).map((lot) => lot.outline);
  const { centreLines, crossings } = city.markings;
  const zebras = crossings.map((crossing) => [-0.45, 0.45].map((end) => fromPose(crossing, 0, end * crossing.widthM)));
  return [
    filled(city.limits.flat(), palette.verge),
    streets(false),
    streets(true),
    filled(city.blocks.flat(), palette.verge, KERB),
    filled(lots('garden'), palette.ground[0]),
    filled(lots('square'), palette.shore),
    stroked(
      centreLines.map(({ from, to }) => [from, to]),
      palette.marking,
      0.3,
      'stroke-dasharray="3"',
    ),
    stroked(zebras, palette.marking, CROSSING_M, 'stroke-dasharray="0.6"'),
  ].join('');
}

/** Roofs from above, and a dot on each landmark. */
export function buildingsLayer(city: City, theme: Theme): string {
  const { palette } = theme;
  const shadows = city.buildings.flatMap(({ solids }) =>
    solids.map(({ outline, topM }) => outline.map((corner) => shadowOf(corner, topM, theme))),
  );
  const roofs = city.buildings.flatMap(({ solids, district }) =>
    solids.map(({ kind, outline }) => {
      const colours = kind === 'flatRoof' || kind === 'pitchedRoof' ? palette.roofs : palette.walls;
      return kind === 'groundFloor' || kind === 'floors'
        ? ''
        : filled([outline], colours[city.districts[district].palette % colours.length]);
    }),
  );
  return [
    filled(shadows, '#000', 'opacity="0.25"'),
    ...roofs,
    ...city.landmarks.map((landmark) => disc(landmark, LANDMARK_RADIUS_M, theme.light.lamp)),
  ].join('');
}
