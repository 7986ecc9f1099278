import { between, type Random } from '../../../geometry/random.ts';
import { lerp, wrap } from '../../../geometry/scalar.ts';
import type { Compound, Tyres } from '../../../physics/compounds.ts';
import { lineWetnessAt } from '../../../physics/weather.ts';
import type { Entrant, Race } from '../../../race/race.ts';
import type { PitLane } from '../../../track/pit-lane.ts';
import { planTyres, STOP_LOSS_S, timeOnSet, type Leg, type Outlook } from './strategy.ts';
import { wearRate } from './wear.ts';

/** One car's pit crew. It watches the tyres and the sky, and calls the car in. */
export interface Crew extends Pick<Outlook, 'leanings'> {
  /** The share that is left of the set on the car. */
  left: number;
  /** Done to all of its tyres so far. */
  work: number;
  /** The driver's own choice for the next set, which overrules the crew's. */
  chosen: Tyres;
  advised: Compound;
  /** How far round the race the car will be at the pit entry that the crew has last thought about. */
  plannedM: number;
  /** It expects each change of weather this many laps early. */
  readonly hasteLaps: number;
}

export interface EnduranceRace extends Race {
  readonly pitLane: PitLane;
  readonly crews: readonly Crew[];
  readonly softLifeWork: number;
  /** What crews go by until their car has shown its own. */
  readonly usualLap: { readonly timeS: number; readonly work: number };
}

/** Crews disagree by this much, so that a close call splits the field. */
const DOUBT = { compound: 0.008, hasteLaps: 0.45 };
/** A crew makes its call this share of a lap before the entry. */
const NOTICE_LAPS = 0.45;
/** No stop is worth making with less than this left. */
const LAST_LEG_LAPS = 0.3;

export function createCrew(random: Random): Crew {
  const leaning = (): number => 1 + between(random, -DOUBT.compound, DOUBT.compound);
  return {
    ...{ left: 1, work: 0, chosen: '', advised: 'soft', plannedM: -Infinity },
    leanings: { soft: leaning(), hard: leaning(), wet: leaning() },
    hasteLaps: between(random, -DOUBT.hasteLaps, DOUBT.hasteLaps),
  };
}

export function adviseForStart(race: EnduranceRace, crew: Crew): void {
  const entrant = race.entrants[race.crews.indexOf(crew)];
  crew.advised = planTyres(outlookFrom(race, entrant, crew, 0))[0].tyres;
}

/** Once a lap, ahead of the pit entry, decides whether to call the car in and what it should have. */
export function reviewStrategy(race: EnduranceRace, entrant: Entrant, crew: Crew): void {
  const { car, progressM } = entrant;
  const { lengthM } = race.track;
  const { mouthM } = race.pitLane;
  if (progressM > crew.plannedM + mouthM) car.isCalledIn = false;
  const entryM = nextEntry(race, progressM);
  if (entryM < crew.plannedM + lengthM / 2 || entryM - progressM > NOTICE_LAPS * lengthM) return;
  crew.plannedM = entryM;
  if (entryM > (race.laps - LAST_LEG_LAPS) * lengthM || car.tyres === '') return;

  const outlook = outlookFrom(race, entrant, crew, entryM);
  const calls = planTyres(outlook);
  const wearToEntry = ((entryM - progressM) / lengthM) * lapWear(race, entrant, crew);
  const left = crew.left - wearToEntry * wearRate(car.tyres, car.wetness);
  crew.advised = calls[0].tyres;
  car.isCalledIn = STOP_LOSS_S + calls[0].timeS < timeOnSet(outlook, calls, 0, car.tyres, left);
}

function nextEntry({ track, pitLane }: EnduranceRace, progressM: number): number {
  return progressM + wrap(pitLane.entryM - progressM, track.lengthM);
}

function outlookFrom(race: EnduranceRace, entrant: Entrant, crew: Crew, fromM: number): Outlook {
  const { lengthM } = race.track;
  const finishM = race.laps * lengthM;
  const lapS = lerp(race.usualLap.timeS, (race.timeS * lengthM) / Math.max(1, entrant.progressM), trust(race, entrant));
  const wetnessAtM = (atM: number): number =>
    lineWetnessAt(race.conditions.weather, race.timeS + lapS * ((atM - entrant.progressM) / lengthM + crew.hasteLaps));
  const legs: Leg[] = [];
  for (let atM = fromM, toM = fromM; atM < finishM; atM = toM) {
    toM = nextEntry(race, atM + 1);
    if (toM > finishM - LAST_LEG_LAPS * lengthM) toM = finishM;
    const laps = (toM - atM) / lengthM;
    const wetness = [1, 3, 5].reduce((total, sixth) => total + wetnessAtM(lerp(atM, toM, sixth / 6)) / 3, 0);
    legs.push({ timeS: laps * lapS, wear: laps * lapWear(race, entrant, crew), wetness });
  }
  return { legs, leanings: crew.leanings };
}

function lapWear(race: EnduranceRace, entrant: Entrant, crew: Crew): number {
  const shownWork = (crew.work * race.track.lengthM) / Math.max(1, entrant.progressM);
  return lerp(race.usualLap.work, shownWork, trust(race, entrant)) / race.softLifeWork;
}

/** How far a car's own laps count over the usual one: fully after the first. */
function trust({ track }: Race, { progressM }: Entrant): number {
  return Math.min(1, Math.max(0, progressM) / track.lengthM);
}
