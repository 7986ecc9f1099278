import { mergedRecord, updatedRecord, type Career, type CupRecord } from '../../../../shared/src/career/cup-record.ts';
import { carOf } from '../../../../shared/src/cars/builtin-cars.ts';
import { timesOf } from '../../../../shared/src/catalog/best-lap.ts';
import type { TrackStorage } from '../../../../shared/src/catalog/parts.ts';
import { learnPace, type Performance, type PlayerPace } from '../../../../shared/src/field/player-pace.ts';
import { readPace } from '../../../../shared/src/field/read-pace.ts';
import type { LapToSave, RaceToSave, RecordStore, Signer } from '../../../../shared/src/game/host.ts';
import { packPoses } from '../../../../shared/src/replay/pack-poses.ts';
import type { Poses } from '../../../../shared/src/replay/poses.ts';
import { OWNER_ID, randomId } from '../ids.ts';
import { lapKey, type Rows, type Tables } from './tables.ts';

export const MOST_RACES_KEPT = 100;

/** What the rooms of this browser save. Guests have no token, so only the owner has records. */
export class LocalRecords implements RecordStore {
  private readonly tables: Tables;
  private readonly tracks: TrackStorage;

  constructor(tables: Tables, tracks: TrackStorage) {
    this.tables = tables;
    this.tracks = tracks;
  }

  async findPace(_keyHash: string, car: string): Promise<PlayerPace | undefined> {
    return readPace((await this.tables.player.get(OWNER_ID))?.paces?.[car]);
  }

  async findCareer(): Promise<Career> {
    return (await this.tables.player.get(OWNER_ID))?.career ?? {};
  }

  async saveCup({ name }: Signer, cupId: string, record: CupRecord): Promise<boolean> {
    await this.claim(name);
    await this.tables.player.update(
      OWNER_ID,
      (player) =>
        player && { ...player, career: { ...player.career, [cupId]: updatedRecord(player.career?.[cupId], record) } },
    );
    this.refuseUnlessPersistent();
    return true;
  }

  /** Keeps the better of what is here and what is added, cup by cup. */
  async addCareer(added: Career): Promise<void> {
    await this.claim('');
    await this.tables.player.update(OWNER_ID, (player) => {
      const career = { ...player?.career };
      for (const [cupId, record] of Object.entries(added))
        if (record) career[cupId] = mergedRecord(career[cupId], record);
      return player && { ...player, career };
    });
  }

  async saveLap({ signer, trackId, track, physics, ghost }: LapToSave, poses: Poses): Promise<boolean> {
    const lap = { trackId, physics, setAt: new Date().toISOString(), ghost, poses: await packPoses(poses) };
    await this.tracks.put(track);
    await this.claim(signer.name);
    await this.tables.laps.update(lapKey(trackId, carOf(ghost).name, physics), (best) =>
      best && timesOf(best.ghost).timeS <= timesOf(ghost).timeS ? best : lap,
    );
    this.refuseUnlessPersistent();
    return true;
  }

  async saveRace({ header, track, signed }: RaceToSave, poses: Poses): ReturnType<RecordStore['saveRace']> {
    const { races, replays } = this.tables;
    const replayId = randomId();
    const racedAt = new Date().toISOString();
    const replay = { header: { ...header, recordedAt: racedAt }, poses: await packPoses(poses) };
    const owner = signed.at(0);
    let result: Rows['races']['result'] = null;
    if (owner) {
      const { position, finishS } = header.cars[owner.slot];
      result = { slot: owner.slot, position, finishS, bestLapS: owner.bestLapS };
      await this.claim(owner.signer.name);
      if (owner.performance) await this.addPerformance(carOf(header).name, owner.performance);
    }
    await this.tracks.put(track);
    await replays.update(replayId, () => replay);
    const { trackId, laps, cars } = header;
    await races.update(replayId, () => ({ replayId, trackId, racedAt, laps, cars: cars.length, result }));
    for (const old of (await newestRaces(this.tables)).slice(MOST_RACES_KEPT)) {
      await replays.update(old.replayId, () => undefined);
      await races.update(old.replayId, () => undefined);
    }
    this.refuseUnlessPersistent();
    return { replayId, keptSlots: signed.map(({ slot }) => slot) };
  }

  async rename(name: string): Promise<void> {
    await this.tables.player.update(OWNER_ID, (player) => ({ joinedAt: new Date().toISOString(), ...player, name }));
  }

  /** Saved tracks stay, as they do on a server. */
  async deletePlayer(): Promise<void> {
    const { laps, races, replays, player } = this.tables;
    await Promise.all([laps, races, replays, player].map((table) => table.clear()));
  }

  private async claim(name: string): Promise<void> {
    await this.tables.player.update(OWNER_ID, (player) => player ?? { name, joinedAt: new Date().toISOString() });
  }

  private async addPerformance(car: string, race: Performance): Promise<void> {
    await this.tables.player.update(
      OWNER_ID,
      (player) =>
        player && { ...player, paces: { ...player.paces, [car]: learnPace(readPace(player.paces?.[car]), race) } },
    );
  }

  /** So that the player is not told that it is saved. */
  private refuseUnlessPersistent(): void {
    if (!this.tables.isPersistent) throw new Error('This browser keeps no data.');
  }
}

export async function newestRaces({ races }: Tables): Promise<Rows['races'][]> {
  return (await races.all()).sort((a, b) => b.racedAt.localeCompare(a.racedAt));
}
