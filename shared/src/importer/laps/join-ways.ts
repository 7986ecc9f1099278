import { TrackFileError } from '../../track/files/track-file-error.ts';
import type { Line } from '../source.ts';
import { closeLine } from './close-line.ts';
import type { Loop } from './loop.ts';
import { findPitLane, turnBetween } from './pit-lanes.ts';
import { lineLength, startingFrom } from './polyline.ts';
import { pointsOf, reversedRoad, roadLength, roadsOf, type Road } from './road-network.ts';

export interface JoinedWays {
  loops: Loop[];
  hadPitLane: boolean;
}

const MOST_ROADS = 60;
const MOST_LOOPS = 50;
const MOST_TRIES = 50_000;
/** Any sharper, and a car would be turning back along the road that it came beside. */
const SHARPEST_TURN_RAD = 2.4;

/** Every loop that a car could drive along the ways. */
export function joinWays(ways: readonly Line[]): JoinedWays {
  const all = roadsOf(ways);
  if (all.length > MOST_ROADS) throw tooManyLoops();
  const pitLane = findPitLane(all);
  const rounds = roundsOf(all.filter((road) => road !== pitLane));
  const drivable = rounds.filter((round) =>
    round.every(
      (road, i) => round.length === 1 || turnBetween(reversedRoad(round.at(i - 1) ?? road), road) < SHARPEST_TURN_RAD,
    ),
  );
  const laps = (drivable.length > 0 ? drivable : rounds).map((round) => asDrawn(round.flat(), ways));
  const common = ways.filter((way) => laps.length > 1 && laps.every((lap) => lap.some((piece) => piece.way === way)));
  return {
    loops: laps.map((lap) => ({ ...nameOf(lap, common), points: pointsOf(lap) })),
    hadPitLane: pitLane !== undefined,
  };
}

/** Where the ways do not come round by themselves: each stretch of them that nearly does, or runs past its start. */
export function nearlyClosed(ways: readonly Line[]): Loop[] {
  const joined = roadsOf(ways, true).map((road) => (isMostlyBackwards(road) ? reversedRoad(road) : road));
  return joined.flatMap((road) => {
    const points = closeLine(pointsOf(road), false);
    return points ? [{ ...nameOf(road, []), points }] : [];
  });
}

function tooManyLoops(): TrackFileError {
  return new TrackFileError('the lines make too many loops to list. Keep those of the lap, and delete the rest.');
}

/** Each way round that meets no junction twice. A round begins with the earliest of its roads, so that it is found once. */
function roundsOf(roads: readonly Road[]): Road[][] {
  const bothWays = roads.map((road) => [road, reversedRoad(road)]);
  const rounds: Road[][] = [];
  let tries = 0;
  const extend = (round: Road[], unused: Road[][]): void => {
    const end = round[round.length - 1].at(-1)?.to;
    if (++tries > MOST_TRIES || rounds.length > MOST_LOOPS) throw tooManyLoops();
    if (end === round[0][0].from) return void rounds.push(round);
    if (round.some(([first]) => first.from === end)) return;
    for (const pair of unused) {
      const next = pair.find(([first]) => first.from === end);
      if (next)
        extend(
          [...round, next],
          unused.filter((other) => other !== pair),
        );
    }
  };
  roads.forEach((road, i) => extend([road], bothWays.slice(i + 1)));
  return rounds;
}

/** In the direction that most of it was drawn, from the start of the way that comes first in the file. */
function asDrawn(lap: Road, ways: readonly Line[]): Road {
  const pieces = isMostlyBackwards(lap) ? reversedRoad(lap) : lap;
  const first = ways.find((way) => pieces.some((piece) => piece.way === way));
  return startingFrom(
    pieces,
    Math.max(
      0,
      pieces.findIndex(({ way }, i) => way === first && pieces.at(i - 1)?.way !== first),
    ),
  );
}

function isMostlyBackwards(road: Road): boolean {
  return roadLength(road.filter(({ isBackwards }) => isBackwards)) > roadLength(road) / 2;
}

/** After the most of its length that the other loops do not all share. */
function nameOf(lap: Road, common: readonly Line[]): Pick<Loop, 'name' | 'isPartName'> {
  const lengths = new Map<string, number>();
  for (const { way, points } of lap) {
    if (way.name && !common.includes(way)) lengths.set(way.name, (lengths.get(way.name) ?? 0) + lineLength(points));
  }
  const [name, lengthM] = [...lengths].sort((a, b) => b[1] - a[1]).at(0) ?? ['', 0];
  return { name, isPartName: lengthM < 0.7 * roadLength(lap) };
}
