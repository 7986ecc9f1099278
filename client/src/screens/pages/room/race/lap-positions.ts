import { SECTOR_COUNT } from '../../../../../../shared/src/track/track.ts';
import type { EntrantView } from '../../../../net/room-view.ts';

type Timed = Pick<EntrantView, 'slot' | 'splitsS' | 'position' | 'finishS'>;

/** For each car, its place on the grid and then at the end of each lap that it completed. */
export function lapPositions(entrants: readonly Timed[], laps: number): number[][] {
  const endOf = ({ splitsS }: Timed, lap: number): number => splitsS[lap * SECTOR_COUNT - 1] ?? Infinity;
  return entrants.map((entrant) => {
    const positions = [entrant.slot + 1];
    for (let lap = 1; lap <= laps && endOf(entrant, lap) < Infinity; lap++) {
      const ahead = entrants.filter((other) => endOf(other, lap) < endOf(entrant, lap));
      // Time owed for a cut can change the order at the flag.
      positions.push(lap === laps && entrant.finishS !== undefined ? entrant.position : ahead.length + 1);
    }
    return positions;
  });
}
