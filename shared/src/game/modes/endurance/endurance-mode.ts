import { randomStream } from '../../../geometry/random.ts';
import { speedOf, TICK_S } from '../../../physics/car.ts';
import { NEW_TREAD } from '../../../physics/compounds.ts';
import { USUAL_PACE } from '../../../physics/weather.ts';
import { stepRace, type Entrant } from '../../../race/race.ts';
import { pitLaneOf } from '../../../track/pit-lane.ts';
import type { Mode } from '../mode.ts';
import { raceMode } from '../race/race-mode.ts';
import { adviseForStart, createCrew, reviewStrategy, type Crew, type EnduranceRace } from './crew.ts';
import { softLifeWork, usualLapWork, wearRate, workOf } from './wear.ts';

/** A race on tyres that wear, with a pit lane in which to change them. */
export const enduranceMode: Mode<EnduranceRace> = {
  ...raceMode,
  usualLaps: 5,

  start(setup) {
    const { line, laps, carCount, seed } = setup;
    const random = randomStream(seed, 'crews');
    const race: EnduranceRace = {
      ...raceMode.start(setup),
      pitLane: pitLaneOf(setup.track),
      crews: Array.from({ length: carCount }, () => createCrew(random)),
      softLifeWork: softLifeWork(line, laps),
      usualLap: { timeS: USUAL_PACE * line.lapTimeS, work: usualLapWork(line) },
    };
    race.entrants.forEach((entrant, slot) => {
      entrant.car.pitBox = slot + 1;
      adviseForStart(race, race.crews[slot]);
      fitTyres(entrant, race.crews[slot], 0);
    });
    return race;
  },

  step(race) {
    stepRace(race);
    race.entrants.forEach((entrant, slot) => {
      const { car } = entrant;
      const crew = race.crews[slot];
      if (entrant.finishS !== undefined) car.isCalledIn = false;
      else if (car.pitStage === '') runOnTyres(race, entrant, crew);
      else if (car.pitStage === 'stopped' && car.pitTicks === 1) fitTyres(entrant, crew, race.timeS);
      entrant.nextTyres = crew.chosen || crew.advised;
    });
  },

  chooseTyres(race, slot, tyres) {
    const [entrant, crew] = [race.entrants[slot], race.crews[slot]];
    crew.chosen = tyres;
    if (race.ticks > 0) return;
    entrant.stints.length = 0;
    fitTyres(entrant, crew, 0);
  },
};

function runOnTyres(race: EnduranceRace, entrant: Entrant, crew: Crew): void {
  const { car, stints } = entrant;
  const stint = stints[stints.length - 1];
  const work = workOf(car) * speedOf(car) * TICK_S;
  crew.work += work;
  crew.left = Math.max(0, crew.left - (work * wearRate(stint.tyres, car.wetness)) / race.softLifeWork);
  // In whole steps, as the wire carries it, so that prediction has the very same grip.
  car.tread = stint.tread = Math.ceil(NEW_TREAD * crew.left);
  // A set for each lap and one over, however often a driver turns back to the pits.
  if (stints.length > race.laps) Object.assign(car, { pitBox: 0, isCalledIn: false });
  else reviewStrategy(race, entrant, crew);
}

function fitTyres(entrant: Entrant, crew: Crew, timeS: number): void {
  const tyres = crew.chosen || crew.advised;
  crew.left = 1;
  // A choice is for one set: the weather may have changed by the next.
  crew.chosen = '';
  Object.assign(entrant.car, { tyres, tread: NEW_TREAD, isCalledIn: false });
  entrant.nextTyres = crew.advised;
  entrant.stints.push({ tyres, fromS: timeS, tread: NEW_TREAD });
}
