import { carOf } from '../../../../shared/src/cars/builtin-cars.ts';
import { ghostHeader, timesOf } from '../../../../shared/src/catalog/best-lap.ts';
import { DailyTracks, dayOf, whyNoTrack } from '../../../../shared/src/catalog/daily.ts';
import { checked, found, HttpError } from '../../../../shared/src/catalog/http-error.ts';
import { medalSupply } from '../../../../shared/src/catalog/medal-supply.ts';
import { pageOf } from '../../../../shared/src/catalog/paging.ts';
import { boardQuery, carQuery, dayChoice, ghostQuery } from '../../../../shared/src/catalog/queries.ts';
import type { StoredTrack } from '../../../../shared/src/catalog/stored-track.ts';
import { requestedCar } from '../../../../shared/src/catalog/track-checks.ts';
import { UNNAMED, type Leaderboard } from '../../../../shared/src/protocol/records.ts';
import { encodeReplay } from '../../../../shared/src/replay/replay-file.ts';
import { OWNER_ID } from '../ids.ts';
import { lapKey, type Rows } from '../store/tables.ts';
import { json, type ApiAnswer, type LocalParts, type Route, type RouteRequest } from './route.ts';

export function recordRoutes(parts: LocalParts): Route[] {
  const { tracks, tables } = parts.store;
  const daily = new DailyTracks(parts);
  const medalsOf = medalSupply(parts);

  async function trackOf(id: string): Promise<StoredTrack> {
    return found(await tracks.get(id), 'track');
  }

  async function owner(): Promise<{ playerId: string; name: string }> {
    return { playerId: OWNER_ID, name: (await tables.player.get(OWNER_ID))?.name || UNNAMED };
  }

  async function replayFile({ header, poses }: Rows['replays']): Promise<ApiAnswer> {
    return {
      status: 200,
      body: await encodeReplay({ ...header, track: (await trackOf(header.trackId)).track }, poses),
    };
  }

  async function trackOfDay({ params }: RouteRequest): Promise<ApiAnswer> {
    const today = dayOf(Date.now());
    const { day = today } = checked(dayChoice, { day: params[0] });
    const track = await daily.get(day, today);
    if (!track) throw new HttpError(404, 'not_found', whyNoTrack(day, today));
    return json(track);
  }

  async function replay({ params: [id] }: RouteRequest): Promise<ApiAnswer> {
    const { header, poses } = found(await tables.replays.get(id), 'replay');
    const ownSlot = (await tables.races.get(id))?.result?.slot;
    const own = await owner();
    const cars = header.cars.map((car, slot) => (slot === ownSlot ? { ...car, ...own } : car));
    return replayFile({ header: { ...header, cars }, poses });
  }

  async function leaderboard({ params: [id], query }: RouteRequest): Promise<ApiAnswer> {
    const { physics, ...wanted } = checked(boardQuery, query);
    const { name: car } = await requestedCar(parts, id, wanted.car);
    const { id: trackId } = await trackOf(id);
    const laps = (await tables.laps.all()).filter((lap) => lap.trackId === trackId && carOf(lap.ghost).name === car);
    const best = laps.find((lap) => lap.physics === physics);
    const own = best ? { rank: 1, ...timesOf(best.ghost), setAt: best.setAt, ...(await owner()) } : null;
    const physicsVersions = laps.map((lap) => lap.physics).sort((a, b) => b - a);
    return json({
      trackId,
      car,
      physics,
      physicsVersions,
      own,
      ...pageOf(own ? [own] : [], wanted),
    } satisfies Leaderboard);
  }

  async function ghost({ params: [trackId, playerId], query }: RouteRequest): Promise<ApiAnswer> {
    const { car, physics } = checked(ghostQuery, query);
    const key = lapKey(trackId, (await requestedCar(parts, trackId, car)).name, physics);
    const lap = found(playerId === OWNER_ID ? await tables.laps.get(key) : undefined, 'ghost');
    return replayFile({ header: ghostHeader(lap, await owner()), poses: lap.poses });
  }

  async function medals({ params: [id], query }: RouteRequest): Promise<ApiAnswer> {
    const car = await requestedCar(parts, id, checked(carQuery, query).car);
    return json(await medalsOf(await trackOf(id), car));
  }

  return [
    [/^GET \/daily(?:\/([^/]+))?$/, trackOfDay],
    [/^GET \/replays\/([^/]+)$/, replay],
    [/^GET \/tracks\/([^/]+)\/leaderboard$/, leaderboard],
    [/^GET \/tracks\/([^/]+)\/ghosts\/([^/]+)$/, ghost],
    [/^GET \/tracks\/([^/]+)\/medals$/, medals],
  ];
}
