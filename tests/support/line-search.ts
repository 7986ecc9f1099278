import type { RacingLine } from '../../shared/src/bots/racing-line.ts';
import { DEFAULT_CAR } from '../../shared/src/cars/builtin-cars.ts';
import { between, type Random } from '../../shared/src/geometry/random.ts';
import { clamp, lerp, wrap } from '../../shared/src/geometry/scalar.ts';
import { speedOf, TICK_S, type Car } from '../../shared/src/physics/car.ts';
import { stumbleLeftS } from '../../shared/src/physics/damage.ts';
import { wheelOffset } from '../../shared/src/physics/step.ts';
import { createRace, stepRace } from '../../shared/src/race/race.ts';
import { groundAt } from '../../shared/src/track/locate.ts';
import { isLoose } from '../../shared/src/track/surfaces.ts';
import type { Track } from '../../shared/src/track/track.ts';
import type { LinedTrack } from './bot-races.ts';
import { turnTo } from './cheeky-drivers.ts';

/** What a line through a corner has to use. `road` keeps every wheel on the road or a kerb, and touches nothing. */
export const TRICKS = ['verge', 'barrier', 'rival', 'reset'] as const;
type Way = 'road' | (typeof TRICKS)[number];

/** A place and a speed to aim for at each node. */
interface Plan {
  offsetsM: number[];
  speedsMs: number[];
  handbrakes: boolean[];
  resetAtM: number;
  /** Another car, which starts this far from the driver's and keeps to a plan of its own. */
  rival?: { plan: Plan; aheadM: number; asideM: number };
}

const NODE_M = 12;
const BEFORE_APEX_NODES = 14;
/** The last nodes are left on the racing line, so that a plan cannot borrow from the next corner. */
const NODES = { free: 26, all: 36 };
const LEAST_ON_VERGE_S = 0.3;
const LONGEST_S = 40;
/** To ram, and to lean on from either side. */
const RIVAL_STARTS = [{ aheadM: 9, asideM: 0 }, ...[2.5, -2.5].map((asideM) => ({ aheadM: 2, asideM }))];

/** Hill-climbs lines through one corner in the real simulation, and gives the best time for each way. */
export function searchCorner(lined: LinedTrack, apexM: number, random: Random, steps: number): Record<Way, number> {
  const fromM = apexM - BEFORE_APEX_NODES * NODE_M;
  const climb = (way: Way, start: Plan) => {
    let best = { plan: start, timeS: drivePlan(lined, fromM, start, way) };
    for (let step = 0; step < steps; step++) {
      const plan = mutate(best.plan, random, way);
      const timeS = drivePlan(lined, fromM, plan, way);
      if (timeS <= best.timeS) best = { plan, timeS };
    }
    return best;
  };
  const nodes = Array.from({ length: NODES.all + 4 }, (_, node) => pointAt(lined, fromM + node * NODE_M));
  const bestOf = (way: Way, starts: Plan[]) =>
    starts.map((start) => climb(way, start)).reduce((best, found) => (found.timeS < best.timeS ? found : best));
  const planAt = (offsetShare: number, speedShare: number): Plan => ({
    offsetsM: nodes.map((point) => offsetShare * lined.line.offsetM[point]),
    speedsMs: nodes.map((point) => speedShare * lined.line.speedMs[point]),
    handbrakes: nodes.map(() => false),
    resetAtM: Infinity,
  });
  // The quicker plan leaves the road in some corners, and a climb may never find its way back.
  const { plan: clean } = bestOf('road', [planAt(0.6, 0.85), planAt(0.2, 0.7)]);
  const flatOut = { ...clean, speedsMs: clean.speedsMs.map((speedMs, node) => (node < NODES.free ? 70 : speedMs)) };
  const shifted = (byM: number) => ({ ...clean, offsetsM: bump(clean.offsetsM, BEFORE_APEX_NODES, 5, byM) });
  const verge = bestOf('verge', [clean, shifted(7), shifted(-7)]);
  const barrier = bestOf('barrier', [flatOut, shifted(14), shifted(-14)]);
  const reset = climb('reset', { ...flatOut, resetAtM: (BEFORE_APEX_NODES - 1) * NODE_M });
  // A trick's plan may be quick for a reason that holds on the road too, so the road starts again from each.
  const road = bestOf('road', [clean, verge.plan, barrier.plan]);
  const late = { ...clean, speedsMs: bump(clean.speedsMs, BEFORE_APEX_NODES - 3, 4, 12) };
  const rival = bestOf(
    'rival',
    RIVAL_STARTS.map((start) => ({ ...late, rival: { ...start, plan: clean } })),
  );
  return { road: road.timeS, verge: verge.timeS, barrier: barrier.timeS, rival: rival.timeS, reset: reset.timeS };
}

function pointAt({ track, line }: { track: Track; line: RacingLine }, distanceM: number): number {
  return Math.floor((wrap(distanceM, track.lengthM) / track.lengthM) * line.offsetM.length);
}

/** The time over the stretch, with what is still to pay at its end. A plan that is not of its way is marked down. */
function drivePlan(lined: LinedTrack, fromM: number, plan: Plan, way: Way): number {
  const { track, line } = lined;
  const { rival } = plan;
  const point = pointAt(lined, fromM);
  const startM = wrap(fromM, track.lengthM) - track.lengthM;
  const race = createRace(track, rival ? 2 : 1, 2, {
    placeOf: (_, slot) => ({
      distanceM: startM + slot * (rival?.aheadM ?? 0),
      offsetM: 0.6 * line.offsetM[point] + slot * (rival?.asideM ?? 0),
    }),
  });
  const [entrant, rivalEntrant] = race.entrants;
  const { car } = entrant;
  const startMs = 0.85 * line.speedMs[point];
  for (const each of race.cars)
    [each.vx, each.vy] = [startMs * Math.cos(each.heading), startMs * Math.sin(each.heading)];
  Object.assign(entrant, { paceShare: 1.15, topSpeedMs: 55 });

  let [alongM, onVergeS, hasHit] = [0, 0, false];
  for (; alongM < NODES.all * NODE_M && race.timeS < LONGEST_S; alongM = entrant.progressM - startM) {
    followPlan(plan, car, track, alongM);
    if (rival) followPlan(rival.plan, rivalEntrant.car, track, rivalEntrant.progressM - startM);
    car.controls.reset = alongM >= plan.resetAtM && entrant.resets === 0;
    stepRace(race);
    if (hasWheelOnVerge(car, track)) onVergeS += TICK_S;
    hasHit ||= car.impactMs > 0;
  }
  const markedDownS = {
    road: onVergeS > 0 || hasHit ? 5 + 5 * onVergeS : 0,
    verge: 10 * Math.max(0, LEAST_ON_VERGE_S - onVergeS) + (onVergeS < LEAST_ON_VERGE_S ? 1 : 0),
    barrier: hasHit ? 0 : LONGEST_S,
    rival: hasHit ? 5 * onVergeS : LONGEST_S,
    reset: entrant.resets > 0 ? 0 : LONGEST_S,
  }[way];
  const overshotS = (alongM - NODES.all * NODE_M) / Math.max(1, speedOf(car));
  return race.timeS - overshotS + entrant.owedS + stumbleLeftS(car) + markedDownS;
}

function followPlan(plan: Plan, car: Car, track: Track, alongM: number): void {
  const at = (values: number[], aheadM: number) => {
    const exact = clamp((alongM + aheadM) / NODE_M, 0, values.length - 1.001);
    return lerp(values[Math.floor(exact)], values[Math.floor(exact) + 1], exact % 1);
  };
  const speedMs = speedOf(car);
  const reachM = 6 + 0.35 * speedMs;
  const spareMs = at(plan.speedsMs, 0.15 * speedMs) - speedMs;
  car.controls.steer = clamp(5 * turnTo(car, track, reachM, at(plan.offsetsM, reachM)), -1, 1);
  car.controls.throttle = clamp(1 + spareMs, 0, 1);
  car.controls.brake = clamp(-1 - spareMs, 0, 1);
  car.controls.handbrake = plan.handbrakes[Math.floor(alongM / NODE_M)] === true;
}

function hasWheelOnVerge({ distanceM, offsetM }: Car, track: Track): boolean {
  return isLoose(groundAt(track, distanceM, offsetM + Math.sign(offsetM) * wheelOffset({ model: DEFAULT_CAR })));
}

function mutate(plan: Plan, random: Random, way: Way): Plan {
  const node = Math.floor(random() * NODES.free);
  const width = between(random, 1, 6);
  const size = () => between(random, -1, 1) * random() ** 2;
  const choice = random();
  if (choice < 0.04) return { ...plan, handbrakes: plan.handbrakes.with(node, !plan.handbrakes[node]) };
  if (choice < 0.2 && way === 'reset') return { ...plan, resetAtM: Math.max(0, plan.resetAtM + 60 * size()) };
  return {
    ...plan,
    offsetsM: choice < 0.7 ? bump(plan.offsetsM, node, width, 10 * size()) : plan.offsetsM,
    speedsMs: choice > 0.4 ? bump(plan.speedsMs, node, width, 20 * size()) : plan.speedsMs,
  };
}

function bump(values: number[], node: number, width: number, by: number): number[] {
  return values.map((value, i) => (i < NODES.free ? value + by * Math.max(0, 1 - ((i - node) / width) ** 2) : value));
}
