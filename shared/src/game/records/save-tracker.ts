import { TICK_RATE } from '../../physics/car.ts';
import type { Profile } from '../../protocol/players.ts';
import type { SaveStatus } from '../../protocol/records.ts';
import type { RoomState } from '../../protocol/state.ts';
import type { Signer } from '../host.ts';

const DELAYED_AFTER_TICKS = 2 * TICK_RATE;

interface Account {
  keyHash: string | undefined;
  profile: Partial<Profile>;
  /** The tick at which each write that is under way began, oldest first. */
  pendingTicks: number[];
  outcome: SaveStatus;
  saves: number;
}

/** Who each client of a room is, and how far their results have got. Nothing here waits for the store. */
export class SaveTracker {
  private readonly state: RoomState;
  private readonly accounts = new Map<string, Account>();

  constructor(state: RoomState) {
    this.state = state;
  }

  admit(sessionId: string, keyHash: string | undefined, profile: Partial<Profile>): void {
    this.accounts.set(sessionId, { keyHash, profile, pendingTicks: [], outcome: '', saves: 0 });
  }

  forget(sessionId: string): void {
    this.accounts.delete(sessionId);
  }

  signerOf(sessionId: string): Signer | undefined {
    const { keyHash, profile } = this.accounts.get(sessionId) ?? {};
    return keyHash === undefined ? undefined : { keyHash, name: profile?.name ?? '' };
  }

  /** Follows a write, which resolves after its commit to whether it was kept under this player. */
  follow(sessionId: string, write: Promise<boolean>): void {
    const account = this.accounts.get(sessionId);
    const { tick } = this.state;
    account?.pendingTicks.push(tick);
    const settle = (outcome: SaveStatus): void => {
      if (!account) return;
      account.pendingTicks.splice(account.pendingTicks.indexOf(tick), 1);
      if (outcome === 'saved') account.saves++;
      if (account.outcome !== 'lost') account.outcome = outcome;
    };
    write.then(
      (isKept) => settle(isKept ? 'saved' : 'anonymous'),
      () => settle('lost'),
    );
  }

  /** A loss is shown until the next start, so that a later save does not hide it. */
  clearLosses(): void {
    for (const account of this.accounts.values()) if (account.outcome === 'lost') account.outcome = '';
  }

  publish(): void {
    const { players, tick } = this.state;
    players.forEach((player, sessionId) => {
      const account = this.accounts.get(sessionId);
      if (!account) return;
      const { pendingTicks, outcome, saves } = account;
      player.saves = saves & 0xffff;
      if (pendingTicks.length === 0) player.save = outcome;
      else player.save = tick - pendingTicks[0] > DELAYED_AFTER_TICKS ? 'delayed' : 'saving';
    });
  }
}
