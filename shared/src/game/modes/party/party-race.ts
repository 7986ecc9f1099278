import { gapRound } from '../../../geometry/scalar.ts';
import type { Car } from '../../../physics/car.ts';
import { HIT_TICKS, SHIELD_BREAK_TICKS } from '../../../physics/items.ts';
import { startGhost } from '../../../race/ghosting.ts';
import type { Hazard } from '../../../race/hazards.ts';
import { isDone, type Entrant, type Race } from '../../../race/race.ts';
import type { Place } from '../../../track/locate.ts';

export interface PartyRace extends Race {
  readonly hazards: Hazard[];
  readonly seed: string;
  /** For each slot, how many rows of boxes it has passed, so that driving back to one gives nothing. */
  readonly rowsPassed: number[];
  /** Counts the items given out, which number the draws. */
  itemsDrawn: number;
  hazardsMade: number;
  /** When a storm was last in the air. */
  lastStormS: number;
}

/** What an item that touches other cars does. */
export interface Attack {
  /** Where its hazard starts, and how it moves. */
  launch(race: PartyRace, user: Car): Partial<Hazard>;
  /** A tick of the hazard. False once it is gone. */
  step(race: PartyRace, hazard: Hazard, ageS: number): boolean;
}

/** A car that is out of the fight, or has just been hit, is left alone. */
export function canBeHit(entrant: Entrant): boolean {
  return entrant.car.hitTicks === 0 && entrant.ghostReason === '' && !isDone(entrant);
}

/** A shield takes the hit instead, and breaks slowly enough to outlast the wave that broke it. */
export function hit(race: Race, entrant: Entrant): void {
  const { car } = entrant;
  if (car.shieldTicks > 0) {
    car.shieldTicks = Math.min(car.shieldTicks, SHIELD_BREAK_TICKS);
    return;
  }
  car.hitTicks = HIT_TICKS;
  // So that the cars behind do not pile into it.
  if (race.contact) startGhost(entrant, 'hit');
}

/** Whether a car's body reaches a round hazard. */
export function isTouching(race: Race, car: Car, hazard: Place, radiusM: number): boolean {
  return (
    gapRound(car.distanceM, hazard.distanceM, race.track.lengthM) < car.model.lengthM / 2 + radiusM / 2 &&
    Math.abs(car.offsetM - hazard.offsetM) < car.model.widthM / 2 + radiusM
  );
}

export function removeHazard({ hazards }: PartyRace, hazard: Hazard): void {
  const index = hazards.indexOf(hazard);
  if (index >= 0) hazards.splice(index, 1);
}
