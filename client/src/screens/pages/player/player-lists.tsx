import { HAS_SERVER } from '#host';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Paged } from '../../../../../shared/src/protocol/paging.ts';
import type { PlayerBest, PlayerRace } from '../../../../../shared/src/protocol/records.ts';
import type { GalleryEntry } from '../../../../../shared/src/protocol/tracks.ts';
import { PHYSICS_VERSION } from '../../../../../shared/src/race/physics-version.ts';
import { trackAddress, trialAddress } from '../../blocks/browser/addresses.ts';
import { useJson } from '../../blocks/browser/use-json.ts';
import { LinkButton } from '../../blocks/ui/button.tsx';
import { formatDate, formatTime, ordinal, plural } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { Link } from '../../blocks/ui/link.tsx';
import { Pager } from '../../blocks/ui/pager.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import { Pending } from '../../blocks/ui/pending.tsx';
import { Empty } from '../../blocks/ui/status.tsx';
import { CarTitle } from '../../features/cars/cars.tsx';
import '../../features/records/record-list.css';
import { CardGrid } from '../../features/tracks/track-cards.tsx';

const PER_PAGE = 8;

/** Without an id, they are a newcomer's, and empty. */
export function PlayerLists({ playerId = '', isOwn }: { playerId?: string; isOwn?: boolean }): JSX.Element {
  const urlOf = (list: string): string => playerId && `/api/players/${encodeURIComponent(playerId)}/${list}`;
  const remedy = (href: string, text: string): ComponentChildren => isOwn && <Link href={href}>{text}</Link>;
  return (
    <div class="player-lists">
      <Listing<PlayerRace> title="Races" url={urlOf('races')} remedy={remedy('/new?mode=race', 'Race bots')}>
        {(races) => <ol class="record-list placings">{races.map(raceRow)}</ol>}
      </Listing>
      <Listing<PlayerBest>
        title="Best laps"
        url={urlOf('bests')}
        remedy={remedy('/daily', 'Set a time on the track of the day')}
      >
        {(bests) => <ol class="record-list placings">{bests.map((best) => bestRow(best, playerId))}</ol>}
      </Listing>
      <Listing<GalleryEntry>
        title="Saved tracks"
        url={urlOf('tracks')}
        remedy={remedy('/studio', 'Make one in the studio')}
      >
        {(tracks) => <CardGrid entries={tracks} />}
      </Listing>
    </div>
  );
}

interface ListingProps<Item> {
  title: string;
  /** Empty if there is nothing to ask for. */
  url: string;
  /** How to fill the list. */
  remedy: ComponentChildren;
  children: (items: Item[]) => JSX.Element;
}

function Listing<Item>(props: ListingProps<Item>): JSX.Element {
  return props.url ? <StoredListing {...props} /> : <EmptyListing {...props} />;
}

function EmptyListing({ title, remedy }: Pick<ListingProps<unknown>, 'title' | 'remedy'>): JSX.Element {
  return (
    <Panel title={title}>
      <Empty title={`No ${title.toLowerCase()} yet`}>{remedy}</Empty>
    </Panel>
  );
}

function StoredListing<Item>({ title, url, remedy, children }: ListingProps<Item>): JSX.Element {
  const [page, setPage] = useState(1);
  const fetched = useJson<Paged<Item>>(`${url}?page=${page}&perPage=${PER_PAGE}`);
  const { latest, data, error } = fetched;
  const noun = title.toLowerCase();
  if (latest?.total === 0) return <EmptyListing title={title} remedy={remedy} />;
  return (
    <Panel title={title} actions={latest && <span class="label">{latest.total}</span>}>
      {latest && !error ? (
        <>
          {children(latest.items)}
          <Pager of={noun} page={page} pages={latest.pages} isLoading={!data} onPage={setPage} />
        </>
      ) : (
        <Pending fetched={fetched} label={`Loading ${noun}…`} />
      )}
    </Panel>
  );
}

function raceRow(race: PlayerRace): JSX.Element {
  const { replayId, finishS } = race;
  const label = `Watch the replay of ${race.trackName}`;
  return (
    <li key={replayId}>
      <b class="record-rank display">{ordinal(race.position)}</b>
      <About {...race}>
        {plural(race.cars, 'car')} · {plural(race.laps, 'lap')} · {formatDate(race.racedAt)}
      </About>
      <b>{finishS === null ? 'Out' : formatTime(finishS)}</b>
      <LinkButton size="small" icon="play" href={`/replay/${replayId}`} aria-label={label} title={label} />
    </li>
  );
}

function bestRow(best: PlayerBest, playerId: string): JSX.Element {
  const { trackId, car } = best;
  const physics = best.physics === PHYSICS_VERSION ? undefined : best.physics;
  const label = `Race this ghost on ${best.trackName}`;
  const href = trialAddress(trackId, car, { ghost: playerId, physics });
  return (
    <li key={`${trackId} ${car} ${physics}`}>
      <b class="record-rank display">{HAS_SERVER ? ordinal(best.rank) : <Icon name="stopwatch" />}</b>
      <About {...best}>
        <CarTitle name={car} /> · {HAS_SERVER && `${plural(best.drivers, 'driver')} · `}
        {physics ? `physics ${physics}` : formatDate(best.setAt)}
      </About>
      <b class={HAS_SERVER && best.rank === 1 ? 'fastest' : ''}>{formatTime(best.timeS)}</b>
      <LinkButton size="small" icon="ghost" href={href} aria-label={label} title={label} />
    </li>
  );
}

function About(props: { trackId: string; trackName: string; children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <p>
        <Link class="truncate" dir="auto" href={trackAddress(props.trackId)}>
          {props.trackName}
        </Link>
      </p>
      <small>{props.children}</small>
    </div>
  );
}
