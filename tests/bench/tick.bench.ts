// A whole tick of a 12-car race, against a bare matter-js world of the same cars and barriers made of bodies.
import Matter from 'matter-js';
import { createBotRace, driveTick, takeControls } from '../../shared/src/bots/bot-race.ts';
import { buildLine, optimiseLine } from '../../shared/src/bots/racing-line.ts';
import { botRoster } from '../../shared/src/bots/roster.ts';
import { BUILTIN_CARS_BY_NAME, DEFAULT_CAR } from '../../shared/src/cars/builtin-cars.ts';
import { enduranceMode } from '../../shared/src/game/modes/endurance/endurance-mode.ts';
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { TICK_RATE, TICK_S } from '../../shared/src/physics/car.ts';
import { WET } from '../../shared/src/physics/weather.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { poseAt, sampleAt } from '../../shared/src/track/locate.ts';
import { cpuMs, percentile, report } from './report.ts';

const BARRIER_PIECES = 1000;
/** 1.3 times what one car on a dry road cost. */
const MOST_OVER_BARE = 0.364;
const ROUNDS = 9;
/** The first minute, while the field is at its closest. */
const TICKS = 60 * TICK_RATE;

const track = buildTrack(generateTrack({ seed: 'tick' }).track);
const line = buildLine(track, optimiseLine(track));
const newRace = (seed: string) => createBotRace(track, line, botRoster(seed, MAX_CARS, 'mixed'), 3, seed);

/** With all that a tick can hold: drifts, tyre wear, crews, and a road that is drying. */
function newEndurance(seed: string) {
  const rally = BUILTIN_CARS_BY_NAME.get('rally')!;
  const rallyLine = buildLine(track, line.offsetM, rally);
  const weather = { ...WET, rainToS: 0, dryingS: 60 };
  const setup = { track, line: rallyLine, carCount: MAX_CARS, laps: 5, contact: true, weather, seed };
  const { drivers } = createBotRace(track, rallyLine, botRoster(seed, MAX_CARS, 'mixed'), 5, seed);
  return { race: enduranceMode.start(setup), drivers };
}

/** Nobody drives these cars: they stand on the grid and touch nothing, so matter-js has no contact to solve. */
function bareWorld(): Matter.Engine {
  const engine = Matter.Engine.create({ gravity: { x: 0, y: 0 } });
  const pieceM = (2 * track.lengthM) / BARRIER_PIECES;
  const barriers = Array.from({ length: BARRIER_PIECES }, (_, i) => {
    const distanceM = (i >> 1) * pieceM;
    const sample = sampleAt(track, distanceM);
    const offsetM = i % 2 === 0 ? track.left.barrierM[sample] : -track.right.barrierM[sample];
    const { x, y, heading } = poseAt(track, distanceM, offsetM);
    return Matter.Bodies.rectangle(x, y, pieceM, 0.3, { angle: heading, isStatic: true });
  });
  const cars = newRace('grid').race.cars.map(({ x, y, heading }) =>
    Matter.Bodies.rectangle(x, y, DEFAULT_CAR.lengthM, DEFAULT_CAR.widthM, { angle: heading }),
  );
  Matter.Composite.add(engine.world, [...barriers, ...cars]);
  return engine;
}

function microsecondsEach(tick: () => void): number {
  const spentMs = cpuMs(() => {
    for (let i = 0; i < TICKS; i++) tick();
  });
  return (1000 * spentMs) / TICKS;
}

const engine = bareWorld();
const rounds = Array.from({ length: ROUNDS }, (_, round) => {
  const driven = newRace(String(round));
  const fullest = newEndurance(String(round));
  return {
    ours: microsecondsEach(() => driveTick(driven)),
    fullest: microsecondsEach(() => (takeControls(fullest), enduranceMode.step(fullest.race))),
    bare: microsecondsEach(() => Matter.Engine.update(engine, 1000 * TICK_S)),
  };
});
const median = (pick: (round: (typeof rounds)[number]) => number) => percentile(rounds.map(pick), 0.5);
report(
  '12 cars: bots, tyres, contact, barriers and laps',
  median(({ ours }) => ours),
  'µs/tick',
);
report(
  'bare matter-js: 12 cars and 1,000 barrier pieces',
  median(({ bare }) => bare),
  'µs/tick',
);
report(
  'ours over bare',
  median(({ ours, bare }) => ours / bare),
  'x',
  { atMost: MOST_OVER_BARE },
);
report(
  'rally cars in an endurance race on a drying road, over bare',
  median(({ fullest, bare }) => fullest / bare),
  'x',
  { atMost: MOST_OVER_BARE },
);
