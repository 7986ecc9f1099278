import { facing, fromPose } from '../../geometry/polygons.ts';
import { between, pick, type Random } from '../../geometry/random.ts';
import type { Pose } from '../../geometry/vector.ts';
import { otherSide, type Side } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import { poseBeside, spacedRound, type Station } from '../barrier-line.ts';
import type { ScatteredKind } from '../prop-kinds.ts';
import type { Theme } from '../theme.ts';
import { placeBeside, placeRow } from './beside-barrier.ts';
import { brakingZones } from './braking-zones.ts';
import type { Site } from './site.ts';
import { makeBody } from './sizes.ts';

/** The main grandstand looks on to the grid, which is before the line. */
const MAIN_STAND_M = -45;

const CORNER_STAND_BAYS = 3;
const BILLBOARDS_PER_ROW = 3;
const CROWDS_PER_ROW = 2;
const FLAGS_PER_ROW = 5;
const FLAG_SPACING_M = 6;

/** Rows of pitches, some of them empty. */
interface Field {
  kinds: readonly ScatteredKind[];
  columns: number;
  rows: number;
  columnM: number;
  rowM: number;
  filled: number;
  /** How far out of line each may be turned. */
  untidinessRad: number;
}

const CAR_PARK: Field = {
  kinds: ['car'],
  columns: 10,
  rows: 3,
  columnM: 4.7,
  rowM: 7,
  filled: 0.82,
  untidinessRad: 0.06,
};
const CAMP: Field = {
  kinds: ['tent', 'tent', 'tent', 'camper', 'car'],
  columns: 5,
  rows: 3,
  columnM: 7.4,
  rowM: 7.6,
  filled: 0.8,
  untidinessRad: 0.45,
};
const CAR_PARK_SETBACK_M = 27;
const CAMP_SETBACK_M = 14;

/** Grandstands at the start and the heaviest braking, and crowds, billboards and camps round the rest of the lap. */
export function placeSpectators(
  site: Site,
  track: Track,
  settings: Theme['props']['trackside'],
  mainSide: Side,
  random: Random,
): void {
  const placeStand = (station: Station, bays: number): boolean => {
    if (placeRow(site, track, makeBody('grandstand', random), station, bays) === 0) return false;
    if (!track.style.trackside.isInTown)
      fillField(site, CAR_PARK, poseBeside(track, station, CAR_PARK_SETBACK_M), random);
    return true;
  };
  [mainSide, otherSide(mainSide)].some((side) =>
    placeStand({ distanceM: MAIN_STAND_M, side }, track.style.trackside.mainStandBays),
  );
  let standsLeft = settings.grandstands;
  for (const { apexM, endM, outside } of brakingZones(track)) {
    if (standsLeft > 0 && placeStand({ distanceM: apexM, side: outside }, CORNER_STAND_BAYS)) standsLeft--;
    else placeRow(site, track, makeBody('crowd', random), { distanceM: apexM, side: outside }, CROWDS_PER_ROW);
    const flag = makeBody('flag', random);
    for (let i = 0; i < FLAGS_PER_ROW; i++)
      placeBeside(site, track, flag, { distanceM: endM + i * FLAG_SPACING_M, side: otherSide(outside) });
  }

  const onEitherSide = (perKm: number, place: (station: Station) => number): void => {
    for (const distanceM of spacedRound(track, perKm, () => between(random, 0.15, 0.85))) {
      const side: Side = random() < 0.5 ? 1 : -1;
      if (place({ distanceM, side }) === 0) place({ distanceM, side: otherSide(side) });
    }
  };
  onEitherSide(settings.billboardsPerKm / BILLBOARDS_PER_ROW, (station) =>
    placeRow(site, track, makeBody('billboard', random), station, BILLBOARDS_PER_ROW),
  );
  onEitherSide(settings.campsPerKm, (station) => {
    const pitches = fillField(site, CAMP, poseBeside(track, station, CAMP_SETBACK_M), random);
    return pitches && pitches + placeRow(site, track, makeBody('crowd', random), station, CROWDS_PER_ROW);
  });
  onEitherSide(settings.crowdsPerKm / CROWDS_PER_ROW, (station) =>
    placeRow(site, track, makeBody('crowd', random), station, CROWDS_PER_ROW),
  );
}

/** `front` is the middle of the row nearest the road. Returns how many pitches were filled. */
function fillField(site: Site, field: Field, front: Pose, random: Random): number {
  let placed = 0;
  for (let row = 0; row < field.rows; row++) {
    for (let column = 0; column < field.columns; column++) {
      if (random() > field.filled) continue;
      const alongM = (column - (field.columns - 1) / 2) * field.columnM;
      const backM = row * field.rowM;
      const heading =
        front.heading + (row % 2 === 0 ? 1 : -1) * (Math.PI / 2) + between(random, -1, 1) * field.untidinessRad;
      const pose = facing(fromPose(front, alongM, -backM), heading);
      if (site.place(makeBody(pick(random, field.kinds), random), pose)) placed++;
    }
  }
  return placed;
}
