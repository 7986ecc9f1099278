import type { EntrantView } from '../../../net/room-view.ts';
import { formatTime, ordinal } from '../../blocks/ui/format.ts';
import { fastestLap } from '../hud/timing.ts';

/** The start is a scramble, and every pass in it would be old news at once. */
const FROM_S = 8;
/** Two cars side by side swap places many times, so a pass counts once it has lasted this long. */
const LASTING_S = 1;
/** Further down, only the followed car's passes are called. */
const PLACES_CALLED = 3;
/** A longer step is a replay being wound on. */
const LONGEST_STEP_S = 5;

/** Turns a race's timing into calls: passes, stops and fastest laps. */
export class Commentary {
  private last: { timeS: number; entrants: readonly EntrantView[] } | undefined;
  /** The position at which each slot last settled, and since when it has held the one that it has now. */
  private settled: { position: number; sinceS: number }[] = [];

  /** Call whenever the view or the time changes. */
  follow(entrants: readonly EntrantView[], timeS: number, followedSlot: number | undefined): string[] {
    const { last } = this;
    this.last = { timeS, entrants };
    if (!last || timeS < Math.max(FROM_S, last.timeS) || timeS > last.timeS + LONGEST_STEP_S) {
      this.settled = entrants.map(({ position }) => ({ position, sinceS: timeS }));
      return [];
    }
    for (const { slot, position } of entrants)
      if (position !== last.entrants[slot].position) this.settled[slot].sinceS = timeS;
    return [
      ...this.passes(entrants, timeS, followedSlot),
      ...stops(last.entrants, entrants),
      ...fastest(last.entrants, entrants),
    ];
  }

  private passes(entrants: readonly EntrantView[], timeS: number, followedSlot: number | undefined): string[] {
    return entrants.flatMap(({ slot, name, position, finishS }) => {
      const settled = this.settled[slot];
      if (timeS - settled.sinceS < LASTING_S) return [];
      const hasGained = position < settled.position;
      settled.position = position;
      const passed = entrants.find((other) => other.position === position + 1);
      if (!hasGained || !passed || finishS !== undefined) return [];
      if (position === 1) return [`${name} takes the lead from ${passed.name}`];
      const isOfNote = position <= PLACES_CALLED || followedSlot === slot || followedSlot === passed.slot;
      return isOfNote && passed.ghostReason !== 'pit' ? [`${name} passes ${passed.name} for ${ordinal(position)}`] : [];
    });
  }
}

function stops(before: readonly EntrantView[], now: readonly EntrantView[]): string[] {
  return now.flatMap(({ slot, name, stints = [] }) =>
    stints.length > Math.max(1, before[slot].stints?.length ?? 0)
      ? [`${name} stops for ${stints[stints.length - 1]} tyres`]
      : [],
  );
}

/** Not on the first lap, where whoever leads has the only time. */
function fastest(before: readonly EntrantView[], now: readonly EntrantView[]): string[] {
  const bestS = fastestLap(now);
  const holder = now.find(({ lapTimesS }) => lapTimesS.length > 1 && lapTimesS.at(-1) === bestS);
  return holder && bestS !== undefined && bestS !== fastestLap(before)
    ? [`Fastest lap: ${holder.name}, ${formatTime(bestS)}`]
    : [];
}
