import { isUsingItem } from '../../../physics/items.ts';
import { HAZARD_KINDS, type HazardKind } from '../../../race/hazards.ts';
import { boxRowsOf, isOnBox } from '../../../race/item-boxes.ts';
import { spoilLap } from '../../../race/lap-faults.ts';
import { isDone, stepRace } from '../../../race/race.ts';
import type { Mode } from '../mode.ts';
import { raceMode } from '../race/race-mode.ts';
import { drawItem } from './draw-item.ts';
import { oil } from './oil.ts';
import { removeHazard, type Attack, type PartyRace } from './party-race.ts';
import { shot } from './shot.ts';
import { storm } from './storm.ts';
import { wave } from './wave.ts';

const ATTACKS: Record<HazardKind, Attack> = { oil, shot, wave, storm };
/** Beyond this the oldest goes, which bounds the room's state. */
export const MOST_HAZARDS = 24;

/** A race with boxes on the road, each of which gives an item. */
export const partyMode: Mode<PartyRace> = {
  ...raceMode,

  start: (setup) => ({
    ...raceMode.start(setup),
    hazards: [],
    seed: setup.seed,
    rowsPassed: Array.from({ length: setup.carCount }, () => 0),
    itemsDrawn: 0,
    hazardsMade: 0,
    lastStormS: 0,
  }),

  step(race) {
    for (const entrant of race.entrants) spoilLap(entrant, 'party');
    const carried = race.cars.map((car) => car.item);
    stepRace(race);
    race.entrants.forEach((entrant, slot) => {
      if (isDone(entrant)) return void (entrant.car.item = '');
      if (isUsingItem(entrant.car)) attack(race, slot);
      if (carried[slot] && !entrant.car.item) entrant.itemsUsed++;
      passBoxes(race, slot);
    });
    for (const hazard of [...race.hazards]) {
      const isGone =
        !race.hazards.includes(hazard) || !ATTACKS[hazard.kind].step(race, hazard, race.timeS - hazard.fromS);
      if (isGone) removeHazard(race, hazard);
    }
  },
};

function attack(race: PartyRace, slot: number): void {
  const car = race.cars[slot];
  const kind = HAZARD_KINDS.find((each) => each === car.item);
  if (!kind) return;
  car.item = '';
  const { distanceM, offsetM } = car;
  const still = { distanceM, offsetM, targetSlot: -1, alongMs: 0, asideMs: 0 };
  const made = { id: race.hazardsMade++, kind, slot, fromS: race.timeS };
  if (race.hazards.push({ ...still, ...ATTACKS[kind].launch(race, car), ...made }) > MOST_HAZARDS) race.hazards.shift();
}

/** A box is there for every car, so that the back of a pack is not left with none. */
function passBoxes(race: PartyRace, slot: number): void {
  const { car, progressM } = race.entrants[slot];
  const rows = boxRowsOf(race.track);
  const passed = race.rowsPassed[slot];
  const row = rows[passed % rows.length];
  if (progressM < Math.floor(passed / rows.length) * race.track.lengthM + row.distanceM) return;
  race.rowsPassed[slot]++;
  if (!car.item && row.offsetsM.some((offsetM) => isOnBox(car, offsetM))) car.item = drawItem(race, slot);
}
