import { BAD_OPTIONS, ROOM_FULL } from '../../../../shared/src/protocol/messages.ts';
import type { RoamOptions } from '../../../../shared/src/protocol/roam.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { buildGrounds } from '../../../../shared/src/roam/grounds.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { checkOptions, type RoomClient } from '../game-room.ts';
import { nothing, profile, trackId } from '../schemas.ts';
import { SeatedRoom } from '../seated-room.ts';
import { leaveSeat, seatOf, takeSeat } from '../seats.ts';
import { Outing } from './outing.ts';

export const roamOptions = profile.partial().extend({ trackId });

/** Free roam on one track: no laps, no end, and cars that come and go. */
export abstract class RoamRoom extends SeatedRoom {
  override maxClients = MAX_CARS;
  private outing!: Outing;

  static override onAuth(_token: string, options: unknown): Promise<unknown> {
    return checkOptions(roamOptions, options);
  }

  override async onCreate(options: RoamOptions): Promise<void> {
    const { state, services } = this;
    await this.refusing(BAD_OPTIONS, async () => {
      const circuit = await services.circuits.opened(options.trackId);
      this.outing = new Outing(state, buildGrounds(buildTrack(circuit.track, circuit.theme.surfaces), circuit.roam));
      this.answer('circuit', nothing, () => circuit);
      Object.assign(state, {
        name: circuit.track.name,
        trackId: circuit.id,
        phase: 'race',
        raceNumber: 1,
        startTick: 1,
      });
      this.logTrack('room opened', circuit);
    });
    this.startTicking();
  }

  override async onJoin({ sessionId }: RoomClient, unchecked: RoamOptions): Promise<void> {
    await this.refusing(ROOM_FULL, () => takeSeat(this.state, sessionId, roamOptions.parse(unchecked)));
    this.outing.add(sessionId, seatOf(this.state, sessionId));
  }

  override onLeave({ sessionId }: RoomClient): void {
    leaveSeat(this.state, sessionId);
    this.outing.remove(sessionId);
  }

  protected tick(): void {
    this.outing.tick((sessionId) => this.inputs.get(sessionId));
  }

  protected publish(): void {
    this.outing.publish();
  }
}
