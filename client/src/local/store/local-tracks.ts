import type { DailyStore, TrackStorage } from '../../../../shared/src/catalog/parts.ts';
import { outlineOf, type StoredTrack } from '../../../../shared/src/catalog/stored-track.ts';
import { splineLength } from '../../../../shared/src/geometry/arc-length.ts';
import type { GalleryEntry } from '../../../../shared/src/protocol/tracks.ts';
import { DEFAULT_STYLE } from '../../../../shared/src/styles/builtin-styles.ts';
import { trackSpline } from '../../../../shared/src/track/build-track.ts';
import { quantisePoints, type TrackData } from '../../../../shared/src/track/track-data.ts';
import { idOfTrack } from '../../net/id-of-track.ts';
import type { Tables } from './tables.ts';

const UNUSED_TRACK_MS = 30 * 86_400_000;

/** The tracks of this browser. */
export class LocalTracks implements TrackStorage {
  private readonly tables: Tables;

  constructor(tables: Tables) {
    this.tables = tables;
  }

  async put(data: TrackData): Promise<string> {
    const id = idOfTrack(data);
    const track = { ...data, points: quantisePoints(data.points) };
    const lengthM = splineLength(trackSpline(data));
    await this.tables.tracks.update(id, (row) => ({ id, track, lengthM, ...row, usedAt: new Date().toISOString() }));
    return id;
  }

  /** Under `name` if it was saved as that, and otherwise under its own. */
  async get(id: string, name?: string): Promise<StoredTrack | undefined> {
    const { tracks, saves } = this.tables;
    const row = await tracks.get(id);
    if (!row) return undefined;
    const { track, lengthM } = row;
    const save = (await saves.get(`${id}/${name ?? track.name}`)) ?? (await saves.get(`${id}/${track.name}`));
    return { id, track: { ...track, name: save?.name ?? track.name }, lengthM, savedAt: save?.savedAt ?? null };
  }

  /** The first name becomes the track's own, unless it is a track of the day. A later one gets an entry beside it. */
  async save(id: string, name: string): Promise<StoredTrack | undefined> {
    const { tracks, saves, days } = this.tables;
    const stored = await this.get(id);
    if (!stored) return undefined;
    const keepsName = stored.savedAt !== null || (await days.all()).some(({ trackId }) => trackId === id);
    if (!keepsName) await tracks.update(id, (row) => row && { ...row, track: { ...row.track, name } });
    const { track, lengthM } = stored;
    const entry = { id, name, theme: track.theme, style: track.style, lengthM, outline: outlineOf(stored) };
    const defaultName = !keepsName || name === track.name;
    await saves.update(`${id}/${name}`, (row) => row ?? { ...entry, defaultName, savedAt: new Date().toISOString() });
    return this.get(id, name);
  }

  /** Newest first. */
  async saved(): Promise<GalleryEntry[]> {
    const saves = await this.tables.saves.all();
    return saves
      .map((save) => ({ ...save, style: save.style ?? DEFAULT_STYLE, likes: 0, races: 0 }))
      .sort((a, b) => b.savedAt.localeCompare(a.savedAt));
  }

  /** Forgets the tracks that nothing refers to and nobody has used for 30 days. */
  async sweep(nowMs: number): Promise<void> {
    const { tracks, saves, days, laps, races } = this.tables;
    const referring = (await Promise.all([days.all(), laps.all(), races.all()])).flat();
    const kept = new Set([...referring.map(({ trackId }) => trackId), ...(await saves.all()).map(({ id }) => id)]);
    const isStale = ({ usedAt }: { usedAt: string }): boolean => Date.parse(usedAt) < nowMs - UNUSED_TRACK_MS;
    for (const { id } of (await tracks.all()).filter((row) => isStale(row) && !kept.has(row.id))) {
      await tracks.update(id, (row) => (row && !isStale(row) ? row : undefined));
    }
  }
}

export function localDays({ days }: Tables, tracks: TrackStorage): DailyStore {
  const inOrder = async (): Promise<string[]> => (await days.all()).map(({ day }) => day).sort();
  return {
    trackId: async (day) => (await days.get(day))?.trackId,
    async offer(day, track) {
      const trackId = await tracks.put(track);
      return (await days.update(day, (row) => row ?? { day, trackId })).trackId;
    },
    dayBefore: async (day) => (await inOrder()).findLast((other) => other < day),
    dayAfter: async (day) => (await inOrder()).find((other) => other > day),
  };
}
