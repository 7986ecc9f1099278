import { edgesOf, fromPose, outlineOf, partWay, type Segment } from '../../geometry/polygons.ts';
import { shortestWay } from '../../geometry/scalar.ts';
import { distance, type Pose } from '../../geometry/vector.ts';
import { sampleAt } from '../../track/locate.ts';
import { isBesidePitLane, pitLaneOf } from '../../track/pit-lane.ts';
import { roadsideOf, SIDES } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import { poseBeside, type Station } from '../barrier-line.ts';
import type { Clearance } from '../clearance.ts';
import { suitsOpening } from '../opening.ts';
import type { RoomLayout } from './layout.ts';
import { centreCorner, LANE_TILES, rectInWorld, TILE_M } from './tiles.ts';

export interface Siting {
  layout: RoomLayout;
  /** The pose of the grid's first corner. */
  origin: Pose;
  gate: Station;
}

/** Beside the grid, which is before the line. */
const IDEAL_GATE_M = -45;
const GATE_STEP_M = 15;
const STRAIGHT_SEARCH_M = 200;
/** Off the start straight, every set-back is tried along this much of the lap before the search goes further. */
const SEARCH_BAND_M = 90;
const SETBACKS_M = [5, 12, 24, 44];
const CLEAR_M = 4;
const PROBE_STEP_M = 4;
/** Most places do not fit, which a few of the probes are enough to show. */
const PROBE_STRIDES = [32, 6, 1];
/** No barrier is this far from the centre line. */
const BEYOND_ANY_BARRIER_M = 60;

/**
 * The place nearest the start where one of the layouts fits beside the track, preferring the earlier layouts. If that is
 * not on the pit lane it gives way to one that is, unless `mustStay`.
 */
export function findSiting(
  track: Track,
  clearance: Clearance,
  layouts: readonly RoomLayout[],
  mustStay: boolean,
): Siting {
  const isClear = ({ from, to }: Segment, neededM: number, stride = 1): boolean => {
    const steps = Math.ceil(distance(from, to) / PROBE_STEP_M) || 1;
    for (let step = 0; step <= steps; step += stride) {
      const { x, y } = partWay(from, to, step / steps);
      if (clearance(x, y, neededM) < neededM) return false;
    }
    return true;
  };
  const fits = ({ layout, origin, gate }: Siting, setbackM: number): boolean => {
    const grounds = rectInWorld(origin, { ...layout, column: 0, row: 0 });
    const access = { from: poseBeside(track, gate, SETBACKS_M[0]), to: poseBeside(track, gate, setbackM) };
    const edges = edgesOf(outlineOf(grounds));
    return (
      isClear(access, (LANE_TILES * TILE_M) / 2) &&
      PROBE_STRIDES.every((stride) => edges.every((edge) => isClear(edge, CLEAR_M, stride)))
    );
  };

  const firstFit = (gates: readonly Station[]): Siting | undefined => {
    for (const setbackM of SETBACKS_M) {
      for (const layout of layouts) {
        const found = gates
          .map((gate) => siteAt(track, layout, gate, setbackM))
          .find((siting) => fits(siting, setbackM));
        if (found) return found;
      }
    }
    return undefined;
  };

  for (const gates of gateChoices(track)) {
    const found = firstFit(gates);
    if (!found) continue;
    return mustStay || isBesidePitLane(track, found.gate) ? found : (firstFit(gatesOnPitLane(track)) ?? found);
  }
  // Nothing can be in the way beyond the lap's northernmost point.
  const top = track.y.reduce((best, y, i) => (y > track.y[best] ? i : best), 0);
  return siteAt(
    track,
    layouts[0],
    { distanceM: top * track.stepM, side: track.tangentX[top] > 0 ? 1 : -1 },
    BEYOND_ANY_BARRIER_M,
  );
}

/** Batches of gates from the best to the worst: the start straight first, and then ever further round the lap. */
function* gateChoices(track: Track): Generator<Station[]> {
  const { corners, lengthM } = track;
  const fromM = Math.min(0, (corners.at(-1)?.endM ?? 0) - lengthM);
  const toM = corners.at(0)?.startM ?? lengthM;
  const isOnStraight = ({ distanceM }: Station): boolean => distanceM >= fromM && distanceM <= toM;
  yield gatesBetween(track, 0, Math.min(STRAIGHT_SEARCH_M, lengthM / 2)).filter(isOnStraight);
  for (let nearM = 0; nearM < lengthM / 2; nearM += SEARCH_BAND_M) {
    yield gatesBetween(track, nearM, Math.min(nearM + SEARCH_BAND_M, lengthM / 2));
  }
}

/** Nearest the middle of its boxes first. */
function gatesOnPitLane(track: Track): Station[] {
  const { side, entryM, firstBoxM, exitM } = pitLaneOf(track);
  const middleM = (firstBoxM + exitM) / 2;
  const pastsM: number[] = [];
  for (let pastM = exitM - GATE_STEP_M / 2; pastM > 0; pastM -= GATE_STEP_M / 2) pastsM.push(pastM);
  return pastsM
    .sort((a, b) => Math.abs(a - middleM) - Math.abs(b - middleM))
    .map((pastM) => ({ distanceM: shortestWay(entryM + pastM, track.lengthM), side }))
    .filter(
      ({ distanceM }) => suitsOpening(track, distanceM) && !roadsideOf(track, side).gravel[sampleAt(track, distanceM)],
    );
}

function gatesBetween(track: Track, nearM: number, farM: number): Station[] {
  const gates: Station[] = [];
  for (let awayM = nearM; awayM < farM; awayM += GATE_STEP_M) {
    for (const distanceM of new Set([IDEAL_GATE_M + awayM, IDEAL_GATE_M - awayM])) {
      const sample = sampleAt(track, distanceM);
      const sides = SIDES.filter((side) => !roadsideOf(track, side).gravel[sample]);
      if (suitsOpening(track, distanceM)) gates.push(...sides.map((side) => ({ distanceM, side })));
    }
  }
  return gates;
}

function siteAt(track: Track, layout: RoomLayout, gate: Station, setbackM: number): Siting {
  const mouth = poseBeside(track, gate, setbackM);
  // Turned so that rows count away from the road.
  mouth.heading += Math.PI;
  const [column] = centreCorner(layout.rooms[layout.entrance]);
  return { layout, gate, origin: { ...fromPose(mouth, -column * TILE_M, 0), heading: mouth.heading } };
}
