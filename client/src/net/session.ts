import { signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { buildLine } from '../../../shared/src/bots/racing-line.ts';
import { TICK_MS } from '../../../shared/src/protocol/input.ts';
import { SHOWCASE_ROOM, type ClientMessages, type Refusal } from '../../../shared/src/protocol/messages.ts';
import type { TrackBundle } from '../../../shared/src/protocol/track-bundle.ts';
import type { TrialMessages } from '../../../shared/src/protocol/trial.ts';
import { buildGrounds } from '../../../shared/src/roam/grounds.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import type { Frame, Scene } from '../frame/frame.ts';
import { startNumber } from '../frame/start-number.ts';
import { Lifeline, type Link } from './lifeline.ts';
import type { RaceConnection } from './prediction.ts';
import { RaceFeed, type ReadControls } from './race-feed.ts';
import { viewRoom, type RoomView } from './room-view.ts';
import { ServerClock } from './server-clock.ts';

export type Messages = ClientMessages & TrialMessages;

const PING_EVERY_MS = 250;
const PING_LOST_MS = 3000;
const SLOW_FRAME_MS = 40;
const NO_CARS: Frame = { raceNumber: 0, cars: [], ownSlot: undefined, raceTimeS: -Infinity };

/** One visit to a room: its state as signals for the screens, and frames for the renderer. */
export class Session {
  /** Changes only when something in it does. */
  readonly room: Signal<RoomView>;
  /** Undefined while the room's track is on its way. */
  readonly scene = signal<Scene | undefined>(undefined);
  readonly link: ReadonlySignal<Link>;
  readonly pingMs = signal<number | undefined>(undefined);
  private readonly connection: RaceConnection;
  private readonly lifeline: Lifeline;
  private readonly clock = new ServerClock();
  private readonly timer: ReturnType<typeof setInterval>;
  private feed: RaceFeed | undefined;
  private readControls: ReadControls | undefined;
  private viewJson = '';
  private isFetchingTrack = false;
  private nextPingMs = 0;
  private lastFrameMs = 0;

  /** The connection must have had its first state. */
  constructor(connection: RaceConnection) {
    this.connection = connection;
    this.lifeline = new Lifeline(connection);
    this.link = this.lifeline.link;
    this.room = signal(this.view());
    connection.onStateChange(() => this.notePatch());
    this.timer = setInterval(() => this.keepUp(performance.now()), TICK_MS);
    this.notePatch();
  }

  /** Starts sending controls, which tells the grid that this driver is there; undefined stops. */
  drive(readControls: ReadControls | undefined): void {
    this.readControls = readControls;
  }

  /** Call once for each picture, with its `requestAnimationFrame` time. */
  frame(nowMs: number): Frame {
    this.lastFrameMs = nowMs;
    this.sendInputs(nowMs);
    return this.feed?.show(nowMs) ?? NO_CARS;
  }

  /** Resolves to undefined once done, or to the reason why not. */
  async send<Type extends keyof Messages>(
    type: Type,
    ...[message]: Messages[Type] extends undefined ? [] : [Messages[Type]]
  ): Promise<Refusal | undefined> {
    try {
      await this.connection.request<unknown>(type, message);
      return undefined;
    } catch (error) {
      const { reason } = error as { reason?: Refusal };
      return reason ?? { code: 'no_answer', message: 'The server did not answer. Try again.' };
    }
  }

  leave(): void {
    this.lifeline.end('left');
    clearInterval(this.timer);
  }

  private notePatch(): void {
    if (this.lifeline.hasEnded) return;
    const { state } = this.connection;
    this.clock.notePatch(state.tick, performance.now());
    this.lifeline.notePatch();
    if (this.scene.peek()?.id !== state.trackId) void this.fetchTrack();

    const scene = this.scene.peek();
    const start = startNumber(state.raceNumber, state.qualifying);
    if (this.feed && (!scene || state.cars.length === 0 || this.feed.frame.raceNumber !== start)) {
      this.feed.dispose();
      this.feed = undefined;
    }
    if (this.feed) this.feed.notePatch();
    else if (scene && state.cars.length > 0) this.feed = new RaceFeed(this.connection, scene, this.clock);

    const view = this.view();
    const viewJson = JSON.stringify(view);
    if (viewJson !== this.viewJson) this.room.value = view;
    this.viewJson = viewJson;
  }

  private view(): RoomView {
    const { state, roomId, name, sessionId } = this.connection;
    return viewRoom(state, { id: roomId, isShowcase: name === SHOWCASE_ROOM }, sessionId);
  }

  private async fetchTrack(): Promise<void> {
    this.scene.value = undefined;
    if (this.isFetchingTrack) return;
    this.isFetchingTrack = true;
    // If the answer is lost or out of date, the next patch asks again.
    const circuit = await this.connection.request<undefined, TrackBundle>('circuit').catch(() => undefined);
    this.isFetchingTrack = false;
    if (this.lifeline.hasEnded || circuit?.id !== this.connection.state.trackId) return;
    const track = buildTrack(circuit.track, circuit.theme.surfaces);
    const roam = circuit.roam && { isOpen: true, grounds: buildGrounds(track, circuit.roam) };
    this.scene.value = { id: circuit.id, track, theme: circuit.theme, line: buildLine(track, circuit.line), ...roam };
  }

  private keepUp(nowMs: number): void {
    if (this.lifeline.hasEnded) return clearInterval(this.timer);
    this.lifeline.tick();
    if (!this.lifeline.isConnected) return;
    // A slow device still steers sixty times a second. A hidden tab falls silent, and a bot takes over.
    const isHidden = typeof document !== 'undefined' && document.hidden;
    if (!isHidden && nowMs - this.lastFrameMs > SLOW_FRAME_MS) this.sendInputs(nowMs);
    if (nowMs >= this.nextPingMs) this.ping(nowMs);
  }

  private sendInputs(nowMs: number): void {
    if (this.lifeline.isConnected) this.feed?.drive(nowMs, this.readControls);
  }

  /** One at a time, as the SDK matches an answer to the latest question. */
  private ping(nowMs: number): void {
    this.nextPingMs = nowMs + PING_LOST_MS;
    this.connection.ping((roundTripMs) => {
      this.clock.notePing(roundTripMs);
      this.pingMs.value = this.clock.pingMs;
      this.nextPingMs = performance.now() + PING_EVERY_MS;
    });
  }
}
