import { computed, effect, signal } from '@preact/signals';
import { assist } from '../../../../../shared/src/assists/assists.ts';
import { wrap } from '../../../../../shared/src/geometry/scalar.ts';
import type { Car } from '../../../../../shared/src/physics/car.ts';
import { neutralControls, type Controls } from '../../../../../shared/src/physics/controls.ts';
import type { CameraPose, Frame, Scene, ViewOptions } from '../../../frame/frame.ts';
import { startNumber } from '../../../frame/start-number.ts';
import { commandFor } from '../../../input/bindings.ts';
import { device } from '../../../input/device.ts';
import { TYRE_KEYS } from '../../../input/key-halves.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import type { EntrantView, RaceView } from '../../../net/room-view.ts';
import { assists } from '../assists/assists.ts';
import { Readouts } from '../hud/readouts.ts';
import type { TyreButton } from '../pits/use-tyre-button.ts';
import { preferredView } from '../player/preferences.ts';
import { runFrameLoop, type Viewer } from '../stage/frame-loop.ts';
import { InputAndSound } from '../stage/input-and-sound.ts';
import type { RaceSource } from '../stage/race-source.ts';
import { Flight } from './flight.ts';

export function ownEntrant({ entrants, ownSlot }: RaceView): EntrantView | undefined {
  return ownSlot === undefined ? undefined : entrants[ownSlot];
}

export function isStillRacing(view: RaceView): boolean {
  const own = ownEntrant(view);
  return own !== undefined && own.finishS === undefined && !own.isOut && view.phase !== 'results';
}

/** The cars that are on the track. */
export function entrantsOnTrack({ entrants }: RaceView): EntrantView[] {
  return entrants.filter(({ eliminatedS }) => eliminatedS === undefined);
}

/** An eliminated car leaves nothing to see, so the camera moves on. */
export function unlessOut({ entrants }: RaceView, follow: ViewOptions['follow']): ViewOptions['follow'] {
  return typeof follow === 'number' && entrants.at(follow)?.eliminatedS !== undefined ? 'auto' : follow;
}

/** The player's side of a room's races: their controls, camera, sound and instruments. */
export class RaceViewer implements Viewer {
  readonly painted = signal<Scene>();
  readonly readouts = new Readouts();
  readonly flight: Flight;
  readonly isMenuOpen = signal(false);
  readonly botSenses = signal(false);
  /** Whole metres from the followed car to the line, for the run-up to a qualifying lap. */
  readonly toLineM = signal(0);
  /** The player has a car with a race still to run. */
  readonly isRacing = computed(() => isStillRacing(this.source.room.value));
  readonly isAtTheWheel = computed(() => this.isRacing.value && !this.isMenuOpen.value);
  /** Changes whenever there is a new grid. */
  readonly start = computed(() => startNumber(this.source.room.value.raceNumber, this.source.room.value.isQualifying));
  readonly follow = computed((): ViewOptions['follow'] => {
    const view = this.source.room.value;
    const chosen = this.chosen.value;
    // A slot belongs to another car in the next race, so only the kind of shot carries over.
    const isCurrent = chosen && (chosen.start === this.start.value || typeof chosen.follow === 'string');
    return unlessOut(view, isCurrent && !this.isRacing.value ? chosen.follow : (view.ownSlot ?? 'auto'));
  });

  private readonly source: RaceSource;
  private readonly hasStandIn: boolean;
  private readonly isHandedOver = computed(
    () => this.hasStandIn && this.isMenuOpen.value && this.isRacing.value && this.source.room.value.phase === 'race',
  );
  private readonly chosen = signal<{ follow: ViewOptions['follow']; start: number }>();
  private devices: InputAndSound | undefined;

  /** With `hasStandIn`, opening the menu in a race stops the controls, so that the room's bot takes the car. */
  constructor(source: RaceSource, { hasStandIn = false } = {}) {
    this.hasStandIn = hasStandIn;
    this.source = source;
    this.flight = new Flight(source.room);
  }

  async run(host: HTMLElement, stop: AbortSignal): Promise<void> {
    const devices = (this.devices = new InputAndSound(this.isAtTheWheel));
    // The grid waits for each driver's first input, so none is sent until the track has been seen.
    const stopDriving = effect(() => {
      const isReady = this.painted.value && !this.flight.isHolding.value && !this.isHandedOver.value;
      this.source.drive(isReady ? (car) => this.readControls(car) : undefined);
    });
    const stopPausing = effect(() => this.source.hold?.('menu', this.isMenuOpen.value));
    try {
      await runFrameLoop(host, this.source, this, stop);
    } finally {
      stopDriving();
      stopPausing();
      this.flight.land();
      devices.dispose();
    }
  }

  watch(follow: ViewOptions['follow']): void {
    this.chosen.value = { follow, start: this.start.peek() };
  }

  /** Follows the car `places` behind the one on screen, going round from last to first. */
  watchNext(places: number): void {
    const entrants = entrantsOnTrack(this.source.room.peek());
    const current = entrants.find((entrant) => entrant.slot === this.readouts.slot.peek());
    const position = current ? ((current.position - 1 + places + entrants.length) % entrants.length) + 1 : 1;
    const next = entrants.find((entrant) => entrant.position === position);
    if (!next) return;
    this.watch(next.slot);
    this.readouts.slot.value = next.slot;
  }

  /** A key that the player has given to driving keeps that job. */
  get tyreButton(): TyreButton {
    return {
      choose: (tyres) => this.source.chooseTyres?.(tyres),
      key: commandFor(bindings.value, TYRE_KEYS.left) ? undefined : TYRE_KEYS.left,
      pad: 'any',
      shown: ({ keyboard: 'key', gamepad: 'pad', touch: undefined } as const)[device.value],
    };
  }

  celebrate(): void {
    this.devices?.sound.celebrate();
  }

  options(): ViewOptions {
    const preferred = preferredView();
    return {
      follow: this.follow.value,
      ...preferred,
      guide: preferred.guide && this.isRacing.value,
      botSenses: this.botSenses.value && !this.isRacing.value,
      flightShare: this.flight.share,
      coveredLeft: this.readouts.towerPixels,
    };
  }

  onFrame(frame: Frame, pose: CameraPose | undefined, dtS: number): void {
    this.flight.update(frame, pose !== undefined);
    this.devices?.sound.update(
      frame,
      frame.timeScale === 0 ? undefined : pose?.slot,
      dtS,
      pose?.upHeading,
      this.painted.peek()?.track,
    );
    this.readouts.pose = pose;
    const scene = this.painted.peek();
    if (!scene || !pose) return;
    const view = this.source.room.peek();
    this.readouts.update(scene, frame, view, pose.slot, dtS);
    const car = view.isQualifying && pose.slot !== undefined && frame.cars.at(pose.slot);
    // The predicted car is over the line a moment before the room says so.
    const toLineM = car ? wrap(-car.distanceM, scene.track.lengthM) : 0;
    this.toLineM.value = toLineM < 0.75 * scene.track.lengthM ? Math.ceil(toLineM) : 0;
  }

  private readControls(car: Readonly<Car>): Readonly<Controls> {
    const controls = this.devices?.readControls();
    const scene = this.painted.peek();
    return controls && scene ? assist(assists.peek(), controls, car, scene.track, scene.line) : neutralControls();
  }
}
