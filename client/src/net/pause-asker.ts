import type { Connection } from './connection.ts';

/** Keeps a room told of whether anything on this page wants its race paused. */
export class PauseAsker {
  private readonly connection: Connection;
  private readonly reasons = new Set<string>();
  /** What the room last heard. Undefined if that is in doubt. */
  private told: boolean | undefined = false;

  constructor(connection: Connection) {
    this.connection = connection;
    // A room forgets the wish of a client that drops.
    connection.link.subscribe((link) => link === 'reconnecting' && (this.told = false));
    connection.onPatch(() => this.tell());
  }

  hold(reason: string, isHeld: boolean): void {
    if (isHeld) this.reasons.add(reason);
    else this.reasons.delete(reason);
    this.tell();
  }

  /** Not while the room cannot pause: free roam does not know the message. */
  private tell(): void {
    const paused = this.reasons.size > 0;
    if (paused === this.told || (paused && !this.connection.state.canPause)) return;
    this.told = paused;
    this.connection.request('pause', { paused }).catch(() => (this.told = undefined));
  }
}
