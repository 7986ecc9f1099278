import { ITEMS } from '../physics/items.ts';
import { HAZARD_KINDS } from '../race/hazards.ts';
import { MOST_LOGGED, type HazardStep, type ItemChange, type ItemLog } from './item-log.ts';
import { choice, fields, list, number, refuse, whole } from './read-fields.ts';

const MOST_TIME_S = 1e6;
const MOST_M = 1e6;
/** One tick can add a few dozen to a log that is nearly full. */
const MOST_ENTRIES = MOST_LOGGED + 100;

export function readItemLog(value: unknown, carCount: number): ItemLog {
  const { changes, hazards } = fields(value, 'items');
  return {
    changes: list(changes, 'items', carCount, carCount).map((ofCar) =>
      inTimeOrder(list(ofCar, 'items', 0, MOST_ENTRIES).map(readChange)),
    ),
    hazards: list(hazards, 'hazards', 0, MOST_ENTRIES).map((item) => {
      const { kind, slot, steps } = fields(item, 'hazards');
      return {
        kind: choice(kind, 'hazards', HAZARD_KINDS),
        slot: whole(slot, 'hazards', 0, carCount - 1),
        steps: inTimeOrder(list(steps, 'hazards', 1, MOST_ENTRIES).map((step) => readStep(step, carCount))),
      };
    }),
  };
}

function readChange(value: unknown): ItemChange {
  const [timeS, item, boostTicks, shieldTicks, hitTicks] = list(value, 'items', 5, 5);
  return [
    number(timeS, 'items', 0, MOST_TIME_S),
    choice(item, 'items', [...ITEMS, '']),
    whole(boostTicks, 'items', 0, 0xffff),
    whole(shieldTicks, 'items', 0, 0xffff),
    whole(hitTicks, 'items', 0, 0xffff),
  ];
}

function readStep(value: unknown, carCount: number): HazardStep {
  const [timeS, distanceM, offsetM, targetSlot] = list(value, 'hazards', 4, 4);
  return [
    number(timeS, 'hazards', 0, MOST_TIME_S),
    number(distanceM, 'hazards', 0, MOST_M),
    number(offsetM, 'hazards', -MOST_M, MOST_M),
    whole(targetSlot, 'hazards', -1, carCount - 1),
  ];
}

function inTimeOrder<Entry extends [number, ...unknown[]]>(entries: Entry[]): Entry[] {
  return entries.every(([timeS], i) => i === 0 || timeS > entries[i - 1][0]) ? entries : refuse('items');
}
