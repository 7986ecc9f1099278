import { batch, computed, effect, signal } from '@preact/signals';
import { speedOf } from '../../../../../shared/src/physics/car.ts';
import { neutralControls } from '../../../../../shared/src/physics/controls.ts';
import { isOnTrack } from '../../../../../shared/src/roam/grounds.ts';
import type { CameraPose, CarView, Frame, Scene, ViewOptions } from '../../../frame/frame.ts';
import type { Session } from '../../../net/session.ts';
import { preferredView } from '../player/preferences.ts';
import { runFrameLoop, type Viewer } from '../stage/frame-loop.ts';
import { InputAndSound } from '../stage/input-and-sound.ts';
import { Hunt } from './hunt.ts';

export type Dot = Pick<CarView, 'x' | 'y' | 'heading' | 'colour'>;

const REFRESH_S = 1 / 15;
const UNDER_WAY_MS = 8;
const STUCK_BELOW_MS = 1.5;
const STUCK_AFTER_S = 1.5;
const PARKED = { ...neutralControls(), handbrake: true };

/** The player's side of free roam: their controls, camera, sound, instruments and hunt. */
export class RoamViewer implements Viewer {
  readonly painted = signal<Scene>();
  readonly isMenuOpen = signal(false);
  readonly isMapOpen = signal(false);
  readonly isDriving = computed(() => !this.isMenuOpen.value && !this.isMapOpen.value);
  readonly hunt = signal<Hunt>();
  /** Counts the hunts that had nothing to find. */
  readonly emptyHunts = signal(0);
  /** Changes with every frame. */
  readonly camera = signal<CameraPose>();
  /** The player's own car first. */
  readonly cars = signal<readonly Dot[]>([]);
  readonly speedMs = signal(0);
  readonly isStuck = signal(false);
  readonly hasDriven = signal(false);
  readonly hasLeftPaddock = signal(false);

  private readonly session: Session;
  private devices: InputAndSound | undefined;
  private sinceRefreshS = Infinity;
  private strainingS = 0;

  constructor(session: Session) {
    this.session = session;
  }

  async run(host: HTMLElement, stop: AbortSignal): Promise<void> {
    const devices = (this.devices = new InputAndSound(this.isDriving));
    const effects = [
      effect(() => this.session.drive(this.painted.value && (() => devices.readControls() ?? PARKED))),
      effect(() => {
        if (this.hunt.value?.left.length === 0) this.isMapOpen.value = true;
      }),
    ];
    try {
      await runFrameLoop(host, this.session, this, stop);
    } finally {
      for (const dispose of effects) dispose();
      devices.dispose();
    }
  }

  toggleHunt(): void {
    if (this.hunt.peek()) return void (this.hunt.value = undefined);
    const grounds = this.painted.peek()?.grounds;
    const own = this.cars.peek().at(0);
    const hunt = grounds && own && new Hunt(grounds, own, String(Math.random()));
    this.hunt.value = hunt?.targets.length ? hunt : undefined;
    if (hunt && hunt.targets.length === 0) this.emptyHunts.value++;
  }

  /** Closing the map also puts away a hunt that is complete. */
  showMap(isShown: boolean): void {
    if (!isShown && this.hunt.peek()?.left.length === 0) this.hunt.value = undefined;
    this.isMapOpen.value = isShown;
  }

  options(): ViewOptions {
    return {
      follow: 0,
      ...preferredView(),
      botSenses: false,
    };
  }

  onFrame(frame: Frame, pose: CameraPose | undefined, dtS: number): void {
    this.devices?.sound.update(frame, pose?.slot, dtS, pose?.upHeading);
    const scene = this.painted.peek();
    if (!scene || !pose) return;
    const [own] = frame.cars;
    const isStraining = speedOf(own) < STUCK_BELOW_MS && own.controls.throttle + own.controls.brake > 0;
    this.strainingS = isStraining ? this.strainingS + dtS : 0;
    this.camera.value = pose;
    this.hunt.peek()?.follow(own, dtS);

    this.sinceRefreshS += dtS;
    if (this.sinceRefreshS < REFRESH_S) return;
    this.sinceRefreshS = 0;
    batch(() => {
      this.cars.value = frame.cars.map(({ x, y, heading, colour }) => ({ x, y, heading, colour }));
      this.speedMs.value = speedOf(own);
      this.isStuck.value = this.strainingS > STUCK_AFTER_S;
      this.hasDriven.value ||= speedOf(own) > UNDER_WAY_MS;
      this.hasLeftPaddock.value ||= isOnTrack(scene.track, own);
    });
  }
}
