import { computed, effect, signal } from '@preact/signals';
import { assist } from '../../../../../shared/src/assists/assists.ts';
import { neutralControls, type Controls } from '../../../../../shared/src/physics/controls.ts';
import { Sound } from '../../../audio/sound.ts';
import type { CameraPose, Frame, PaneView, Scene } from '../../../frame/frame.ts';
import { splitLayout } from '../../../frame/split-layout.ts';
import type { Controller } from '../../../input/controller.ts';
import { connectedGamepads, gamepadControls } from '../../../input/gamepad.ts';
import { listenToKeyboard } from '../../../input/keyboard.ts';
import { muted, reducedMotion, volume } from '../player/preferences.ts';
import { Flight } from '../race/flight.ts';
import { unlessOut } from '../race/race-viewer.ts';
import { runFrameLoop, type PaneViewer } from '../stage/frame-loop.ts';
import { keysOf, type Couch } from './couch.ts';
import type { LocalPlayer } from './local-player.ts';
import { mergeFrames } from './merge-frames.ts';

/** A couch's side of a room's races: everyone's controls, cameras and instruments, and one sound. */
export class SplitViewer implements PaneViewer {
  readonly painted = signal<Scene>();
  readonly flight: Flight;
  readonly isMenuOpen = signal(false);
  readonly isRacing = computed(() => this.couch.players.value.some((player) => player.isRacing.value));
  readonly layout = computed(() => splitLayout(this.couch.players.value.length, this.screen.value));

  private readonly couch: Couch;
  private readonly screen = signal({ width: innerWidth, height: innerHeight });
  /** The players whose sessions are sending controls. */
  private readonly driving = new Set<LocalPlayer>();
  private sound: Sound | undefined;

  constructor(couch: Couch) {
    this.couch = couch;
    this.flight = new Flight(couch.owner.session.room);
  }

  async run(host: HTMLElement, stop: AbortSignal): Promise<void> {
    const sound = (this.sound = new Sound());
    const measure = (): void => void (this.screen.value = { width: innerWidth, height: innerHeight });
    window.addEventListener('resize', measure, { signal: stop });
    const { session } = this.couch.owner;
    const effects = [
      effect(() => sound.setVolume(muted.value ? 0 : volume.value)),
      effect(() => session.hold('menu', this.isMenuOpen.value)),
      effect(() => {
        const wired = this.couch.players.value.map((player) => this.wire(player));
        return () => wired.forEach((unwire) => unwire());
      }),
    ];
    // At once, as the owner's session may go on to another viewer.
    stop.addEventListener('abort', () => effects.forEach((dispose) => dispose()));
    try {
      await runFrameLoop(host, { scene: session.scene, frame: (nowMs) => this.frame(nowMs) }, this, stop);
    } finally {
      this.flight.land();
      sound.dispose();
    }
  }

  views(): PaneView[] {
    const flightShare = this.flight.share;
    // Everyone watches the flight together.
    const players = flightShare === undefined ? this.couch.players.peek() : [this.couch.owner];
    const { panes } = splitLayout(players.length, this.screen.peek());
    return players.map(({ session, settings, isRacing }, i): PaneView => {
      const { ownSlot } = session.room.peek();
      const options = {
        follow: unlessOut(session.room.peek(), ownSlot ?? 'auto'),
        orientation: settings.orientation.peek(),
        guide: settings.guide.peek() && isRacing.peek(),
        botSenses: false,
        reducedMotion: reducedMotion.peek(),
        flightShare,
      } as const;
      return { pane: panes[i], ownSlot, options };
    });
  }

  onViews(frame: Frame, poses: readonly CameraPose[], dtS: number): void {
    const players = this.couch.players.peek();
    const scene = this.painted.peek();
    this.flight.update(frame, poses.length > 0);
    const heard = poses.find((_, i) => players[i].isRacing.peek()) ?? poses.at(0);
    this.sound?.update(
      frame,
      frame.timeScale === 0 ? undefined : heard?.slot,
      dtS,
      heard?.upHeading,
      this.painted.peek()?.track,
    );
    if (!scene) return;
    poses.forEach((pose, i) => {
      const { readouts, session } = players[i];
      const view = session.room.peek();
      readouts.pose = pose;
      readouts.update(scene, { ...frame, ownSlot: view.ownSlot }, view, pose.slot, dtS);
    });
  }

  private frame(nowMs: number): Frame {
    const players = this.couch.players.peek();
    const frames = players.map(({ session }) => session.frame(nowMs));
    const driven = frames.filter((_, i) => this.driving.has(players[i]));
    return mergeFrames(driven, frames[0]);
  }

  /** Joins a player's controller to their car, until the returned function is called. */
  private wire(player: LocalPlayer): () => void {
    const { session, settings, isRacing, hasControls } = player;
    let read: (() => Controls) | undefined;
    const isWaitedFor = computed(() => isRacing.value && !hasControls.value);
    const isDriving = computed(() => {
      const isInMenu = this.isMenuOpen.value && isRacing.value && session.room.value.phase === 'race';
      // The grid waits for each driver's first input, so none is sent until the track has been seen.
      return this.painted.value !== undefined && !this.flight.isHolding.value && !isInMenu && !isWaitedFor.value;
    });
    const effects = [
      // Driving takes the arrow keys, which the menus need at other times.
      effect(() => {
        const listening = new AbortController();
        const controller = isRacing.value && !this.isMenuOpen.value ? player.controller.value : undefined;
        read = controller && this.listen(controller, listening.signal);
        return () => listening.abort();
      }),
      effect(() => {
        session.hold('pad', isWaitedFor.value);
        return () => isWaitedFor.peek() && session.hold('pad', false);
      }),
      // Where the room cannot pause, its bot takes a car that gets no controls.
      effect(() => {
        if (!isDriving.value) return undefined;
        this.driving.add(player);
        session.drive((car) => {
          const scene = this.painted.peek();
          return read && scene
            ? assist(settings.assists.peek(), read(), car, scene.track, scene.line)
            : neutralControls();
        });
        return () => {
          this.driving.delete(player);
          session.drive(undefined);
        };
      }),
    ];
    return () => effects.forEach((dispose) => dispose());
  }

  private listen(controller: Controller, signal: AbortSignal): () => Controls {
    if (controller.kind === 'keys') {
      const keys = listenToKeyboard(signal, () => keysOf(this.couch, controller.half));
      return () => keys.read();
    }
    return () => {
      const pad = connectedGamepads().find(({ index }) => index === controller.index);
      return pad ? gamepadControls(pad) : neutralControls();
    };
  }
}
