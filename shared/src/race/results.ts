import { thousandths } from '../geometry/scalar.ts';
import { bestLapTime } from './laps.ts';
import type { Race } from './race.ts';
import { pitStopsOf } from './stints.ts';
import { standings } from './standings.ts';

/** How one car's race went. Times are to the millisecond, and null if there is none. */
export interface RaceResult {
  position: number;
  /** The place on the grid, counted from 1. */
  grid: number;
  finished: boolean;
  totalS: number | null;
  bestLapS: number | null;
  offTrackS: number;
  resets: number;
  pitStops: number;
  itemsUsed: number;
  /** It dropped out of an elimination race, and so has not finished. */
  eliminated: boolean;
}

/** The winner first. */
export function raceResults(race: Race): RaceResult[] {
  const timeOf = (timeS: number | undefined): number | null => (timeS === undefined ? null : thousandths(timeS));
  return standings(race).map((slot, place) => {
    const entrant = race.entrants[slot];
    return {
      position: place + 1,
      grid: slot + 1,
      finished: entrant.finishS !== undefined,
      totalS: timeOf(entrant.finishS),
      bestLapS: timeOf(bestLapTime(entrant)),
      offTrackS: thousandths(entrant.offTrackS),
      resets: entrant.resets,
      pitStops: pitStopsOf(entrant.stints),
      itemsUsed: entrant.itemsUsed,
      eliminated: entrant.eliminatedS !== undefined,
    };
  });
}
