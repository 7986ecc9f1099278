import { describeCareer } from '../../../../shared/src/career/cup-record.ts';
import { carOf } from '../../../../shared/src/cars/builtin-cars.ts';
import { timesOf } from '../../../../shared/src/catalog/best-lap.ts';
import { checked, found } from '../../../../shared/src/catalog/http-error.ts';
import { pageOf, type PageWanted } from '../../../../shared/src/catalog/paging.ts';
import { nameBody, pageQuery } from '../../../../shared/src/catalog/queries.ts';
import { readPace } from '../../../../shared/src/field/read-pace.ts';
import type { Paged } from '../../../../shared/src/protocol/paging.ts';
import { UNNAMED, type PlayerPage } from '../../../../shared/src/protocol/records.ts';
import { OWNER_ID } from '../ids.ts';
import { readCareerFile, writeCareerFile } from '../store/career-file.ts';
import { newestRaces } from '../store/local-records.ts';
import { json, jsonOf, type ApiAnswer, type LocalParts, type Route, type RouteRequest } from './route.ts';

type Lists = { [Name in 'races' | 'bests' | 'tracks']: (wanted: PageWanted) => Promise<PlayerPage[Name]> };

export function playerRoutes({ store: { tracks, records, tables } }: LocalParts): Route[] {
  async function named<Item extends { trackId: string }>(
    page: Paged<Item>,
  ): Promise<Paged<Item & { trackName: string }>> {
    const items = page.items.map(async (item) => ({
      ...item,
      trackName: found(await tracks.get(item.trackId), 'track').track.name,
    }));
    return { ...page, items: await Promise.all(items) };
  }

  const lists: Lists = {
    async races(wanted) {
      const own = (await newestRaces(tables)).flatMap(({ result, ...race }) =>
        result ? [{ ...race, ...result }] : [],
      );
      return named(pageOf(own, wanted));
    },
    async bests(wanted) {
      const bests = (await tables.laps.all())
        .map(({ trackId, physics, setAt, ghost }) => ({
          trackId,
          car: carOf(ghost).name,
          physics,
          setAt,
          ...timesOf(ghost),
          rank: 1,
          drivers: 1,
        }))
        .sort((a, b) => b.setAt.localeCompare(a.setAt));
      return named(pageOf(bests, wanted));
    },
    tracks: async (wanted) => pageOf(await tracks.saved(), wanted),
  };

  async function me(): Promise<ApiAnswer> {
    return json({ id: OWNER_ID, name: (await tables.player.get(OWNER_ID))?.name ?? '' });
  }

  async function rename(request: RouteRequest): Promise<ApiAnswer> {
    await records.rename(checked(nameBody, jsonOf(request)).name);
    return me();
  }

  async function playerPage({ params: [id] }: RouteRequest): Promise<ApiAnswer> {
    const { name, joinedAt, paces = {} } = found(await tables.player.get(id), 'player');
    const first = pageQuery.parse({});
    const [races, bests, saved] = await Promise.all([lists.races(first), lists.bests(first), lists.tracks(first)]);
    const level = Math.max(0, ...Object.values(paces).map((pace) => readPace(pace)?.level ?? 0));
    return json({ id, name: name || UNNAMED, joinedAt, level, races, bests, tracks: saved } satisfies PlayerPage);
  }

  async function playerList({ params: [id, list], query }: RouteRequest): Promise<ApiAnswer> {
    found(await tables.player.get(id), 'player');
    return json(await lists[list as keyof Lists](checked(pageQuery, query)));
  }

  return [
    [/^GET \/players\/me$/, me],
    [/^POST \/players\/me\/visit$/, me],
    [/^GET \/players\/me\/career$/, async () => json(describeCareer(await records.findCareer()))],
    [/^GET \/players\/me\/career-file$/, async () => json(writeCareerFile(await records.findCareer()))],
    [/^POST \/players\/me\/career-file$/, async ({ body }) => records.addCareer(readCareerFile(body)).then(me)],
    [/^PUT \/players\/me$/, rename],
    [/^DELETE \/players\/me$/, () => records.deletePlayer().then(() => ({ status: 204, body: '' }))],
    [/^GET \/players\/([^/]+)$/, playerPage],
    [/^GET \/players\/([^/]+)\/(races|bests|tracks)$/, playerList],
  ];
}
