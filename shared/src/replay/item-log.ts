import { shortestWay, thousandths } from '../geometry/scalar.ts';
import { TICK_RATE } from '../physics/car.ts';
import { copyItemState, NO_ITEMS, type Item, type ItemState } from '../physics/items.ts';
import { movedOn, type Hazard, type HazardKind } from '../race/hazards.ts';
import type { Race } from '../race/race.ts';

/** A car's items from a time until the next change. Its ticks count down from there. */
export type ItemChange = [timeS: number, item: Item | '', boostTicks: number, shieldTicks: number, hitTicks: number];

/** Where a hazard was at a time. */
export type HazardStep = [timeS: number, distanceM: number, offsetM: number, targetSlot: number];

/** One hazard's life, from its first step to its last. */
export interface HazardPath {
  kind: HazardKind;
  slot: number;
  steps: HazardStep[];
}

/** All that a replay has of a party race, besides its poses. */
export interface ItemLog {
  /** By slot, and then by time. */
  changes: ItemChange[][];
  hazards: HazardPath[];
}

/** Of changes, and of steps. Beyond it the rest of a race is kept without its items, which bounds the file. */
export const MOST_LOGGED = 30_000;
const SHOT_STEP_TICKS = 9;
const COUNTS = ['boostTicks', 'shieldTicks', 'hitTicks'] as const;

/** Records what items do. Only what a countdown or standing still would not give is kept. */
export class ItemRecorder {
  readonly log: ItemLog;

  private readonly last: ItemState[];
  /** By id, with where each was when last seen. */
  private readonly open = new Map<number, { path: HazardPath; latest: HazardStep }>();
  private logged = 0;

  constructor(carCount: number) {
    this.log = { changes: Array.from({ length: carCount }, () => []), hazards: [] };
    this.last = Array.from({ length: carCount }, () => ({ ...NO_ITEMS }));
  }

  /** Call after every step. */
  record({ cars, hazards = [], ticks, timeS }: Race): void {
    if (this.logged >= MOST_LOGGED) return;
    const atS = thousandths(timeS);
    cars.forEach((car, slot) => {
      const was = this.last[slot];
      const isNews = COUNTS.some((count) => car[count] !== Math.max(0, was[count] - 1));
      if (isNews || car.item !== was.item) {
        this.add(this.log.changes[slot], [atS, car.item, car.boostTicks, car.shieldTicks, car.hitTicks]);
      }
      copyItemState(car, was);
    });
    for (const { id, kind, slot, distanceM, offsetM, targetSlot } of hazards) {
      const latest: HazardStep = [atS, thousandths(distanceM), thousandths(offsetM), targetSlot];
      const seen = this.open.get(id);
      const path = seen?.path ?? { kind, slot, steps: [] };
      if (!seen) this.log.hazards.push(path);
      // The last step is the end so far, which moves on until it is worth keeping.
      const isKept = !seen || seen.latest[3] !== targetSlot || (kind === 'shot' && ticks % SHOT_STEP_TICKS === 0);
      if (isKept || path.steps.length === 1) this.add(path.steps, latest);
      else path.steps[path.steps.length - 1] = latest;
      this.open.set(id, { path, latest });
    }
    for (const id of this.open.keys()) if (!hazards.some((hazard) => hazard.id === id)) this.open.delete(id);
  }

  private add<Entry>(list: Entry[], entry: Entry): void {
    list.push(entry);
    this.logged++;
  }
}

/** Sets a car's items to how they were. */
export function placeItems({ changes }: ItemLog, slot: number, timeS: number, car: ItemState): void {
  const [fromS, item, ...ticks] = changes[slot].findLast(([atS]) => atS <= timeS) ?? [0, '', 0, 0, 0];
  car.item = item;
  COUNTS.forEach((count, i) => (car[count] = Math.max(0, ticks[i] - Math.round((timeS - fromS) * TICK_RATE))));
}

export function hazardsAt({ hazards }: ItemLog, timeS: number, lapM: number): Hazard[] {
  return hazards.flatMap(({ kind, slot, steps }, id): Hazard[] => {
    if (timeS < steps[0][0] || timeS >= steps[steps.length - 1][0]) return [];
    const next = steps.findIndex(([atS]) => atS > timeS);
    const [[lastS, lastM, lastOffsetM, targetSlot], [nextS, nextM, nextOffsetM]] = [steps[next - 1], steps[next]];
    const alongMs = shortestWay(nextM - lastM, lapM) / (nextS - lastS);
    const asideMs = (nextOffsetM - lastOffsetM) / (nextS - lastS);
    const hazard = {
      id,
      kind,
      slot,
      targetSlot,
      alongMs,
      asideMs,
      fromS: steps[0][0],
      distanceM: lastM,
      offsetM: lastOffsetM,
    };
    return [movedOn(hazard, timeS - lastS, lapM)];
  });
}
