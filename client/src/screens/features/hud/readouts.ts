import { batch, signal } from '@preact/signals';
import type { Vector } from '../../../../../shared/src/geometry/vector.ts';
import { speedOf, type Car, type PitStage } from '../../../../../shared/src/physics/car.ts';
import { NEW_TREAD } from '../../../../../shared/src/physics/compounds.ts';
import { stumbleLeftS } from '../../../../../shared/src/physics/damage.ts';
import type { Item } from '../../../../../shared/src/physics/items.ts';
import { SHOT, timeToImpact } from '../../../../../shared/src/race/hazards.ts';
import { pastEntry, pitLaneOf } from '../../../../../shared/src/track/pit-lane.ts';
import { rainfallOf } from '../../../../../shared/src/world/rainfall.ts';
import { START_LIGHTS } from '../../../audio/cues.ts';
import type { CameraPose, Frame, Scene } from '../../../frame/frame.ts';
import type { RaceView } from '../../../net/room-view.ts';
import { forecastAt } from '../weather/forecast.ts';
import { LapTrace } from './lap-trace.ts';

const GREEN_FOR_S = 1;
/** Faster than this, figures only blur, and each change costs a layout. */
const REFRESH_S = 1 / 15;
const STUCK_BELOW_MS = 2.5;
const STUCK_AFTER_S = 3;
const UNDER_WAY_MS = 5;
const REACTION_S = 0.25;
const PITS_FROM_S = 10;
const PIT_STEP_M = 50;

/** The HUD's fast-changing figures, as signals that text can be bound to without rendering a component. */
export class Readouts {
  /** The car that the camera is on. */
  readonly slot = signal<number>();
  readonly raceTimeS = signal(0);
  readonly speedMs = signal(0);
  readonly distanceM = signal(0);
  readonly draft = signal(0);
  readonly deltaS = signal<number>();
  readonly places = signal<readonly Vector[]>([]);
  /** How many red lights are on, then `go`, then undefined. */
  readonly lights = signal<number | 'go'>();
  readonly stuck = signal(false);
  /** Whole seconds until the followed car's engine recovers from a crash. */
  readonly stumbleS = signal(0);
  readonly isOnGrid = signal(true);
  readonly tread = signal(NEW_TREAD);
  readonly pitStage = signal<PitStage>('');
  readonly pitSide = signal<'left' | 'right'>('left');
  /** To the pit lane's entry, in round figures, and 0 beside its mouth. Undefined if the car has no lane, or has just passed it. */
  readonly toPitM = signal<number>();
  readonly forecast = signal<string>();
  readonly item = signal<Item | ''>('');
  /** What is coming for the followed car. `swerve` is a shot that can no longer turn. */
  readonly threat = signal<'shot' | 'swerve' | 'storm'>();
  /** The camera of the latest picture. */
  pose: CameraPose | undefined;
  /** How far a spectator's timing tower reaches into the picture. */
  towerPixels = 0;

  private raceNumber: number | undefined;
  private traces: LapTrace[] = [];
  private sinceRefreshS = Infinity;
  private lastMovingS = Infinity;

  update(scene: Scene, frame: Frame, view: RaceView, slot: number | undefined, dtS: number): void {
    this.lights.value = lightsAt(frame.raceTimeS);
    this.sinceRefreshS += dtS;
    if (this.sinceRefreshS < REFRESH_S) return;
    this.sinceRefreshS = 0;
    this.trace(scene, frame, view);

    const car = slot === undefined ? undefined : frame.cars.at(slot);
    const entrant = slot === undefined ? undefined : view.entrants.at(slot);
    batch(() => {
      this.slot.value = slot;
      this.raceTimeS.value = Math.max(0, frame.raceTimeS);
      this.speedMs.value = car ? speedOf(car) : 0;
      this.distanceM.value = car?.distanceM ?? 0;
      this.draft.value = car?.draft ?? 0;
      this.stumbleS.value = car ? Math.ceil(stumbleLeftS(car)) : 0;
      this.deltaS.value = entrant && this.traces.at(entrant.slot)?.deltaS(entrant);
      this.places.value = frame.cars.concat(frame.ghost ?? []).map(({ x, y }) => ({ x, y }));
      this.stuck.value = this.isStuck(frame);
      this.isOnGrid.value = frame.raceTimeS < 0;
      const rainfall = rainfallOf(scene.theme);
      this.forecast.value = frame.weather && rainfall && forecastAt(frame.weather, this.raceTimeS.value, rainfall);
      if (car) this.readPits(car, scene);
      this.item.value = car?.item ?? '';
      this.threat.value = car && threatTo(car, slot, frame, scene);
    });
  }

  private readPits(car: Car, { track }: Scene): void {
    this.tread.value = car.tread;
    this.pitStage.value = car.pitStage;
    if (car.pitBox === 0) return void (this.toPitM.value = undefined);
    const lane = pitLaneOf(track);
    const pastM = pastEntry(lane, track, car.distanceM);
    // On the grid the mouth may be close ahead, but nobody needs it yet.
    const isAhead = pastM < lane.mouthM && this.raceTimeS.value > PITS_FROM_S;
    this.pitSide.value = lane.side > 0 ? 'left' : 'right';
    this.toPitM.value = isAhead ? Math.max(0, PIT_STEP_M * Math.round(-pastM / PIT_STEP_M)) : undefined;
  }

  private trace(scene: Scene, frame: Frame, view: RaceView): void {
    if (frame.raceNumber !== this.raceNumber) {
      this.raceNumber = frame.raceNumber;
      this.traces = [];
      this.lastMovingS = Infinity;
    }
    if (frame.raceTimeS < 0 || view.raceNumber !== frame.raceNumber) return;
    for (const entrant of view.entrants.slice(0, frame.cars.length)) {
      const trace = (this.traces[entrant.slot] ??= new LapTrace(scene.track.lengthM));
      trace.record(entrant, frame.cars[entrant.slot].distanceM, frame.raceTimeS);
    }
  }

  /** A car that has not yet left the grid is not stuck. */
  private isStuck({ cars, ownSlot, raceTimeS }: Frame): boolean {
    const car = ownSlot === undefined ? undefined : cars.at(ownSlot);
    if (!car) return false;
    const leastMs = this.lastMovingS === Infinity ? UNDER_WAY_MS : STUCK_BELOW_MS;
    if (speedOf(car) > leastMs || car.pitStage) this.lastMovingS = raceTimeS;
    return raceTimeS - this.lastMovingS > STUCK_AFTER_S;
  }
}

function threatTo(
  car: Car,
  slot: number | undefined,
  { hazards = [] }: Frame,
  { track }: Scene,
): Readouts['threat']['value'] {
  const hazard = hazards.find(({ targetSlot }) => targetSlot === slot);
  if (!hazard || car.hitTicks > 0) return undefined;
  if (hazard.kind === 'storm') return 'storm';
  return timeToImpact(hazard, car, track.lengthM) < SHOT.committedM / SHOT.closingMs + REACTION_S ? 'swerve' : 'shot';
}

function lightsAt(raceTimeS: number): number | 'go' | undefined {
  if (raceTimeS >= 0) return raceTimeS < GREEN_FOR_S ? 'go' : undefined;
  return Math.max(0, START_LIGHTS + 1 + Math.floor(raceTimeS));
}
