import { computed, effect, signal } from '@preact/signals';
import { neutralControls } from '../../../../../shared/src/physics/controls.ts';
import { Sound } from '../../../audio/sound.ts';
import type { CameraPose, Frame, Scene, ViewOptions } from '../../../frame/frame.ts';
import { Pilot } from '../../../input/pilot.ts';
import type { EntrantView, RaceView } from '../../../net/room-view.ts';
import { Readouts } from '../hud/readouts.ts';
import { guide, muted, orientation, reducedMotion, volume } from '../player/preferences.ts';
import { runFrameLoop, type Viewer } from '../stage/frame-loop.ts';
import type { RaceSource } from '../stage/race-source.ts';
import { Flight } from './flight.ts';

export function ownEntrant({ entrants, ownSlot }: RaceView): EntrantView | undefined {
  return ownSlot === undefined ? undefined : entrants[ownSlot];
}

/** The player's side of a room's races: their controls, camera, sound and instruments. */
export class Cockpit implements Viewer {
  readonly painted = signal<Scene>();
  readonly readouts = new Readouts();
  readonly flight: Flight;
  readonly isMenuOpen = signal(false);
  readonly botSenses = signal(false);
  /** The player has a car with a race still to run. */
  readonly isRacing = computed(() => {
    const view = this.source.room.value;
    const own = ownEntrant(view);
    return own !== undefined && own.finishS === undefined && view.phase !== 'results';
  });
  readonly follow = computed((): ViewOptions['follow'] => {
    const { ownSlot, raceNumber } = this.source.room.value;
    const chosen = this.chosen.value;
    // A slot belongs to another car in the next race, so only the kind of shot carries over.
    const isCurrent = chosen && (chosen.raceNumber === raceNumber || typeof chosen.follow === 'string');
    return isCurrent && !this.isRacing.value ? chosen.follow : (ownSlot ?? 'auto');
  });

  private readonly source: RaceSource;
  private readonly sound = new Sound();
  private readonly chosen = signal<{ follow: ViewOptions['follow']; raceNumber: number }>();
  private readonly isAtTheWheel = computed(() => this.isRacing.value && !this.isMenuOpen.value);
  private pilot: Pilot | undefined;

  constructor(source: RaceSource) {
    this.source = source;
    this.flight = new Flight(source.room);
  }

  get hasCar(): boolean {
    return this.source.room.peek().ownSlot !== undefined;
  }

  async run(host: HTMLElement, stop: AbortSignal): Promise<void> {
    const effects = [
      effect(() => this.sound.setVolume(muted.value ? 0 : volume.value)),
      // The grid waits for each driver's first input, so none is sent until the circuit has been seen.
      effect(() => {
        const isReady = this.painted.value && !this.flight.isHolding.value;
        this.source.drive(isReady ? () => this.pilot?.read() ?? neutralControls() : undefined);
      }),
      // A pilot takes the arrow keys, which the menus and spectators need at other times.
      effect(() => {
        const pilot = (this.pilot = this.isAtTheWheel.value ? new Pilot() : undefined);
        return () => pilot?.dispose();
      }),
    ];
    try {
      await runFrameLoop(host, this.source, this, stop);
    } finally {
      for (const dispose of effects) dispose();
      this.flight.land();
      this.sound.dispose();
    }
  }

  watch(follow: ViewOptions['follow']): void {
    this.chosen.value = { follow, raceNumber: this.source.room.peek().raceNumber };
  }

  /** Follows the car `places` behind the one on screen, going round from last to first. */
  watchNext(places: number): void {
    const { entrants } = this.source.room.peek();
    const current = entrants.find((entrant) => entrant.slot === this.readouts.slot.peek());
    const position = current ? ((current.position - 1 + places + entrants.length) % entrants.length) + 1 : 1;
    const next = entrants.find((entrant) => entrant.position === position);
    if (!next) return;
    this.watch(next.slot);
    this.readouts.slot.value = next.slot;
  }

  celebrate(): void {
    this.sound.celebrate();
  }

  options(): ViewOptions {
    return {
      follow: this.follow.value,
      orientation: orientation.value,
      guide: guide.value,
      botSenses: this.botSenses.value && !this.isRacing.value,
      reducedMotion: reducedMotion.value,
      flightShare: this.flight.share,
    };
  }

  onFrame(frame: Frame, pose: CameraPose | undefined, dtS: number): void {
    this.flight.update(frame, pose !== undefined);
    this.sound.update(frame, frame.timeScale === 0 ? undefined : pose?.slot, dtS, pose?.upHeading);
    const scene = this.painted.peek();
    if (scene && pose) this.readouts.update(scene, frame, this.source.room.peek(), pose.slot, dtS);
  }
}
