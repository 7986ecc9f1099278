import { connect } from '#connect';
import { effect, signal } from '@preact/signals';
import type { Refusal } from '../../../../../shared/src/protocol/messages.ts';
import type { Bindings } from '../../../input/bindings.ts';
import { isSameController, readController, type Controller } from '../../../input/controller.ts';
import { HALF_BINDINGS, type KeyHalf } from '../../../input/key-halves.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import { isFinal } from '../../../net/connection.ts';
import type { JoinError } from '../../../net/join-request.ts';
import type { Session } from '../../../net/session.ts';
import { keepCouch, recallCouch } from '../../../net/tab-memory.ts';
import { distinctColour } from './distinct-colour.ts';
import { LocalPlayer, seatLabel } from './local-player.ts';
import { isNewGuest, settingsOf } from './player-settings.ts';

export const SEATS = [0, 1, 2, 3];

/** The people who share this page in one room: its owner, and up to three guests with a session each. */
export class Couch {
  readonly owner: LocalPlayer;
  /** By seat. */
  readonly players = signal<readonly LocalPlayer[]>([]);
  /** A press on a free controller adds a player. */
  readonly isOpen = signal(false);
  /** Settles once the guests from before a reload are back, or have been turned away. */
  readonly restored: Promise<unknown>;
  /** The controllers of guests who are on their way in, by seat. */
  readonly arriving = signal<ReadonlyMap<number, Controller | undefined>>(new Map());
  private readonly roomId: string;
  private readonly onProblem: (problem: Pick<Refusal, 'message'>) => void;
  private readonly stopSaving: () => void;
  private hasLeft = false;

  constructor(session: Session, onProblem: Couch['onProblem']) {
    this.roomId = session.room.peek().id;
    this.onProblem = onProblem;
    const saved = recallCouch(this.roomId);
    this.owner = new LocalPlayer(0, session, readController(saved[0]));
    this.players.value = [this.owner];
    const guestSeats = SEATS.filter((seat) => seat > 0 && saved[seat]);
    this.restored = Promise.all(guestSeats.map((seat) => this.admit(seat, readController(saved[seat]))));
    this.stopSaving = effect(() => {
      const bySeat: unknown[] = [];
      this.controllers.forEach((controller, seat) => (bySeat[seat] = controller ?? {}));
      keepCouch(this.roomId, bySeat);
    });
  }

  isTaken(controller: Controller): boolean {
    return [...this.controllers.values()].some((taken) => isSameController(taken, controller));
  }

  /** Gives a free controller to a player who lacks one, or else to a new guest. False if nobody took it. */
  offer(controller: Controller): boolean {
    if (this.isTaken(controller)) return false;
    const players = this.players.peek();
    // Keys are pressed for many reasons, so only while players are joining do they replace a pad.
    const canReplace = controller.kind === 'pad' || this.isOpen.peek();
    const lacking =
      players.find((player) => !player.controller.peek()) ??
      players.find((player) => canReplace && player.isUnplugged.peek());
    if (lacking) {
      lacking.controller.value = controller;
      lacking.isUnplugged.value = false;
      return true;
    }
    const seat = SEATS.find((each) => !this.controllers.has(each));
    if (seat === undefined || !this.isOpen.peek()) return false;
    this.giveFreeColour(seat);
    void this.admit(seat, controller);
    return true;
  }

  remove(guest: LocalPlayer): void {
    this.players.value = this.players.peek().filter((player) => player !== guest);
    guest.session.leave();
  }

  /** The owner's session is closed by the code that opened it. */
  leave(): void {
    this.hasLeft = true;
    this.stopSaving();
    for (const player of this.players.peek()) if (player !== this.owner) player.session.leave();
  }

  /** Of every seat that is taken or about to be. */
  private get controllers(): Map<number, Controller | undefined> {
    const seated = this.players.value.map(({ seat, controller }) => [seat, controller.value] as const);
    return new Map([...this.arriving.value, ...seated]);
  }

  private async admit(seat: number, controller: Controller | undefined): Promise<void> {
    this.arriving.value = new Map(this.arriving.peek()).set(seat, controller);
    try {
      // With no token, nothing that a guest drives is kept under the owner's name.
      const options = settingsOf(seat).profile.peek();
      const session = await connect({ kind: 'join', roomId: this.roomId, options, seat });
      if (this.hasLeft) session.leave();
      else this.seatGuest(new LocalPlayer(seat, session, controller));
    } catch (error) {
      const { kind, message } = error as JoinError;
      this.onProblem({
        message: `${seatLabel(seat)} could not join. ${kind === 'full' ? 'The room is full.' : message}`,
      });
    } finally {
      this.arriving.value = new Map([...this.arriving.peek()].filter(([other]) => other !== seat));
    }
  }

  private seatGuest(guest: LocalPlayer): void {
    this.players.value = [...this.players.peek(), guest].sort((a, b) => a.seat - b.seat);
    if (this.owner.session.room.peek().me?.ready) void guest.session.send('ready', { ready: true });
    guest.session.link.subscribe((link) => {
      if (!isFinal(link) || link === 'left') return;
      this.remove(guest);
      this.onProblem({
        message: `${guest.label} ${link === 'kicked' ? 'was removed by the host' : 'lost their seat'}.`,
      });
    });
  }

  /** The room would replace a colour that is taken too, but the guest's card would not show it. */
  private giveFreeColour(seat: number): void {
    const isNew = isNewGuest(seat);
    const { profile } = settingsOf(seat);
    const taken = [
      ...this.owner.session.room.peek().players.map(({ colour }) => colour),
      ...[...this.arriving.peek().keys()].map((other) => settingsOf(other).profile.peek().colour),
    ];
    if (isNew || taken.includes(profile.peek().colour))
      profile.value = { ...profile.peek(), colour: distinctColour(taken) };
  }
}

/** Someone who has the keyboard to themselves drives with the keys from the settings. */
export function keysOf(couch: Couch, half: KeyHalf): Bindings {
  const isShared = couch.isTaken({ kind: 'keys', half: half === 'left' ? 'right' : 'left' });
  return isShared ? HALF_BINDINGS[half] : bindings.value;
}
