import { computed, signal, type ReadonlySignal } from '@preact/signals';
import type { Frame } from '../../../frame/frame.ts';
import { connectedGamepads } from '../../../input/gamepad.ts';
import type { RaceView } from '../../../net/room-view.ts';
import { reducedMotion } from '../player/preferences.ts';

/** The grid waits no longer than this for loading and the flight together, which keeps a start within six seconds. */
const GRID_WAITS_S = 2.1;
/** A device whose loading leaves less than this goes without, as it would draw the flight in jerks. */
const SHORTEST_HOLD_S = 0.7;
/** The flight goes on for this long into the countdown, and always lands this long before the green light. */
const LANDING_S = 1.6;
const LANDED_S = 1.4;
/** The whole route takes this long. With less time, the camera starts part of the way along it. */
const ROUTE_S = 4.4;

/** The camera's flight over each new track. It holds up the countdown a little by keeping back the driver's first input. */
export class Flight {
  readonly isFlying = signal(false);
  readonly isHolding = computed(() => {
    const { phase, trackId } = this.room.value;
    return !reducedMotion.value && (phase === 'lobby' || phase === 'countdown') && this.released.value !== trackId;
  });

  private readonly room: ReadonlySignal<RaceView>;
  /** The track whose flight no longer holds the grid. */
  private readonly released = signal<string>();
  private waitingSinceMs = performance.now();
  private trip: { endMs: number; skipping: AbortController } | undefined;
  private wasButtonDown = true;

  constructor(room: ReadonlySignal<RaceView>) {
    this.room = room;
  }

  /** From 0 to 1, or undefined when the camera is not flying. */
  get share(): number | undefined {
    if (this.trip) return 1 - (this.trip.endMs - performance.now()) / 1000 / ROUTE_S;
    const { holdS } = this;
    return this.isHolding.peek() && holdS >= SHORTEST_HOLD_S ? 1 - (holdS + LANDING_S) / ROUTE_S : undefined;
  }

  /** Call it for every frame. */
  update({ raceTimeS }: Frame, isDrawn: boolean): void {
    const { phase } = this.room.peek();
    if (phase !== 'countdown') this.waitingSinceMs = performance.now();
    const isLate = raceTimeS >= -LANDED_S;
    if (this.trip) {
      if (isLate || phase !== 'countdown' || (this.share ?? 1) >= 1 || this.isButtonPressed()) this.land();
    } else if (isDrawn && phase === 'countdown' && this.isHolding.peek()) {
      const { holdS } = this;
      if (holdS >= SHORTEST_HOLD_S && raceTimeS === -Infinity) this.takeOff(holdS);
      else this.land();
    }
  }

  land(): void {
    this.trip?.skipping.abort();
    this.trip = undefined;
    this.isFlying.value = false;
    this.released.value = this.room.peek().trackId;
  }

  private get holdS(): number {
    return GRID_WAITS_S - (performance.now() - this.waitingSinceMs) / 1000;
  }

  private takeOff(holdS: number): void {
    const skipping = new AbortController();
    const options = { signal: skipping.signal, capture: true };
    const onKeyDown = (event: KeyboardEvent): void => {
      // Escape would open the menu too, just as the lights come on.
      if (event.code === 'Escape') event.preventDefault();
      if (!event.repeat) this.land();
    };
    window.addEventListener('keydown', onKeyDown, options);
    window.addEventListener('pointerdown', () => this.land(), options);
    // On a timer, so that slow frames hold nobody up.
    const timer = setTimeout(() => (this.released.value = this.room.peek().trackId), 1000 * holdS);
    skipping.signal.addEventListener('abort', () => clearTimeout(timer));
    this.trip = { endMs: performance.now() + 1000 * (holdS + LANDING_S), skipping };
    this.wasButtonDown = true;
    this.isFlying.value = true;
  }

  /** Not one that is still down from starting the race. */
  private isButtonPressed(): boolean {
    const isDown = connectedGamepads().some(({ buttons }) => buttons.some((button) => button.pressed));
    const isNew = isDown && !this.wasButtonDown;
    this.wasButtonDown = isDown;
    return isNew;
  }
}
