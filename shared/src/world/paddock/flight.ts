import { middleOf } from '../../geometry/polygons.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';
import type { Paddock } from './paddock.ts';

/** Where the camera looks at one moment of the flight. Run a smooth curve through these. */
export interface FlightKey extends Vector {
  timeS: number;
  /** How much ground the screen's shorter side shows. */
  viewM: number;
}

const PADDOCK_S = 3.5;
const TRACK_S = 4.5;
const PADDOCK_VIEW_M = 60;
const GRID_VIEW_M = 110;
const GRID_MIDDLE_M = -35;
/** More would be too fast to follow. */
const MOST_ROOMS = 5;
const LAP_KEYS = 6;
/** The higher the camera is, the more it cuts towards the track's middle. */
const CUT_IN = 0.6;

/** From deep in the paddock along its links to the gate, then up, round the lap and down to the grid. */
export function flightRoute(track: Track, paddock: Paddock): FlightKey[] {
  const way = [...wayOut(paddock).map((room) => paddock.rooms[room]), middleOf([paddock.gate.from, paddock.gate.to])];
  let flownM = 0;
  const marksM = way.map((place, i) => (flownM += distance(way[Math.max(0, i - 1)], place)));
  const keys = way.map(({ x, y }, i): FlightKey => ({
    x,
    y,
    timeS: (PADDOCK_S * marksM[i]) / flownM,
    viewM: PADDOCK_VIEW_M,
  }));

  const { minX, minY, maxX, maxY } = track.bounds;
  const wholeM = Math.max(GRID_VIEW_M, maxX - minX, maxY - minY);
  for (let key = 1; key <= LAP_KEYS; key++) {
    const share = key / LAP_KEYS;
    const height = Math.sin(Math.PI * share);
    const { x, y } = poseAt(track, GRID_MIDDLE_M + share * track.lengthM);
    keys.push({
      x: x + ((minX + maxX) / 2 - x) * height * CUT_IN,
      y: y + ((minY + maxY) / 2 - y) * height * CUT_IN,
      timeS: PADDOCK_S + share * TRACK_S,
      viewM: GRID_VIEW_M + (wholeM - GRID_VIEW_M) * height,
    });
  }
  return keys;
}

/** Linked rooms, from one as many links in as the flight has time for to the entrance. */
function wayOut({ links, entrance }: Paddock): number[] {
  const ways = new Map([[entrance, [entrance]]]);
  let longest = [entrance];
  for (const [room, way] of ways) {
    if (way.length > MOST_ROOMS) break;
    longest = way;
    for (const [a, b] of links) {
      const next = a === room ? b : b === room ? a : room;
      if (!ways.has(next)) ways.set(next, [next, ...way]);
    }
  }
  return longest;
}
