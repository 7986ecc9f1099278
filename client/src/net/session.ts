import { signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { buildLine } from '../../../shared/src/bots/racing-line.ts';
import type { Compound } from '../../../shared/src/physics/compounds.ts';
import type { ChatLine } from '../../../shared/src/protocol/chat.ts';
import { TICK_MS } from '../../../shared/src/protocol/input.ts';
import type { ClientMessages, Refusal } from '../../../shared/src/protocol/messages.ts';
import { modeInfo } from '../../../shared/src/protocol/modes.ts';
import type { TrackBundle } from '../../../shared/src/protocol/track-bundle.ts';
import type { TrialMessages } from '../../../shared/src/protocol/trial.ts';
import { buildGrounds } from '../../../shared/src/roam/grounds.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import type { Frame, Scene } from '../frame/frame.ts';
import { startNumber } from '../frame/start-number.ts';
import { isFinal, type Connection, type Link } from './connection.ts';
import { PauseAsker } from './pause-asker.ts';
import { RaceFeed, type ReadControls } from './race-feed.ts';
import { viewRoom, type RoomView } from './room-view.ts';
import { ServerClock } from './server-clock.ts';

export type Messages = ClientMessages & TrialMessages;

export interface HeardLine extends ChatLine {
  heardMs: number;
}

const MOST_CHAT_LINES = 60;
const PING_EVERY_MS = 250;
const PING_LOST_MS = 3000;
const SLOW_FRAME_MS = 40;
const NO_CARS: Frame = { raceNumber: 0, cars: [], ownSlot: undefined, raceTimeS: -Infinity };

/** One visit to a room: its state as signals for the screens, and frames for the renderer. */
export class Session {
  /** Changes only when something in it does. */
  readonly room: Signal<RoomView>;
  /** Undefined while the room's track or car is on its way. */
  readonly scene = signal<Scene | undefined>(undefined);
  readonly link: ReadonlySignal<Link>;
  readonly pingMs = signal<number | undefined>(undefined);
  /** The latest lines, oldest first. */
  readonly chat = signal<readonly HeardLine[]>([]);
  private readonly connection: Connection;
  private readonly pauseAsker: PauseAsker;
  private readonly lifetime = new AbortController();
  private readonly clock = new ServerClock();
  private readonly timer: ReturnType<typeof setInterval>;
  private feed: RaceFeed | undefined;
  private readControls: ReadControls | undefined;
  private viewJson = '';
  private isFetchingTrack = false;
  private nextPingMs = 0;
  private lastFrameMs = 0;

  constructor(connection: Connection) {
    this.connection = connection;
    this.link = connection.link;
    this.pauseAsker = new PauseAsker(connection);
    this.room = signal(this.view());
    connection.onPatch(() => this.notePatch());
    connection.onChat((line) => {
      this.chat.value = [...this.chat.peek(), { ...line, heardMs: performance.now() }].slice(-MOST_CHAT_LINES);
    });
    this.timer = setInterval(() => this.keepUp(performance.now()), TICK_MS);
    this.notePatch();
    if (typeof document === 'undefined') return;
    const holdIfHidden = (): void => this.hold('hidden', document.hidden);
    document.addEventListener('visibilitychange', holdIfHidden, { signal: this.lifetime.signal });
    holdIfHidden();
  }

  /** Starts sending controls, which tells the grid that this driver is there; undefined stops. */
  drive(readControls: ReadControls | undefined): void {
    this.readControls = readControls;
  }

  /** The race is paused while any reason holds it, if the room `canPause`. */
  hold(reason: string, isHeld: boolean): void {
    this.pauseAsker.hold(reason, isHeld);
  }

  chooseTyres(tyres: Compound): void {
    void this.send('tyres', { tyres });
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
      await this.connection.request(type, message);
      return undefined;
    } catch (error) {
      const { reason } = error as { reason?: Refusal };
      return reason ?? { code: 'no_answer', message: 'The server did not answer. Try again.' };
    }
  }

  leave(): void {
    this.connection.leave();
    this.stop();
  }

  private get isConnected(): boolean {
    return this.link.peek() === 'live' || this.link.peek() === 'stalled';
  }

  private get hasPitLane(): boolean {
    return modeInfo(this.connection.state.settings.mode).hasStops ?? false;
  }

  private isCurrent(trackId: string, car: string): boolean {
    const { state } = this.connection;
    return trackId === state.trackId && car === state.settings.car;
  }

  private stop(): void {
    clearInterval(this.timer);
    this.lifetime.abort();
  }

  private notePatch(): void {
    if (isFinal(this.link.peek())) return;
    const { state } = this.connection;
    this.clock.notePatch(state.tick, performance.now());
    const shown = this.scene.peek();
    if (!shown || !this.isCurrent(shown.id, shown.line.model.name)) void this.fetchTrack();
    else if (shown.hasPitLane !== this.hasPitLane) this.scene.value = { ...shown, hasPitLane: this.hasPitLane };

    const scene = this.scene.peek();
    const start = startNumber(state.raceNumber, state.qualifying);
    if (this.feed && (!scene || state.cars.length === 0 || this.feed.frame.raceNumber !== start)) {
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
    const { state, roomId, isShowcase, sessionId } = this.connection;
    return viewRoom(state, { id: roomId, isShowcase }, sessionId);
  }

  private async fetchTrack(): Promise<void> {
    this.scene.value = undefined;
    if (this.isFetchingTrack) return;
    this.isFetchingTrack = true;
    // If the answer is lost or out of date, the next patch asks again.
    const bundle = (await this.connection.request('circuit').catch(() => undefined)) as TrackBundle | undefined;
    this.isFetchingTrack = false;
    if (isFinal(this.link.peek()) || !bundle || !this.isCurrent(bundle.id, bundle.car.name)) return;
    const track = buildTrack(bundle.track, bundle.theme.surfaces);
    const roam = bundle.roam && { isOpen: true, grounds: buildGrounds(track, bundle.roam) };
    const line = buildLine(track, bundle.line, bundle.car);
    this.scene.value = { id: bundle.id, track, theme: bundle.theme, line, hasPitLane: this.hasPitLane, ...roam };
  }

  private keepUp(nowMs: number): void {
    if (isFinal(this.link.peek())) return this.stop();
    this.connection.tick?.();
    if (!this.isConnected) return;
    // A slow device still steers sixty times a second. A hidden tab falls silent.
    const isHidden = typeof document !== 'undefined' && document.hidden;
    if (!isHidden && nowMs - this.lastFrameMs > SLOW_FRAME_MS) this.sendInputs(nowMs);
    if (nowMs >= this.nextPingMs) this.ping(nowMs);
  }

  private sendInputs(nowMs: number): void {
    if (this.isConnected) this.feed?.drive(nowMs, this.readControls);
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
