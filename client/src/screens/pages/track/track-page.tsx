import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useCallback, useMemo, useState } from 'preact/hooks';
import { HAS_SERVER } from '#host';
import { passingPlaces } from '../../../../../shared/src/bots/passing-places.ts';
import type { TrackAnswer } from '../../../../../shared/src/protocol/tracks.ts';
import {
  exploreAddress,
  raceAddress,
  studioAddress,
  trackAddress,
  trialAddress,
} from '../../blocks/browser/addresses.ts';
import { useJson } from '../../blocks/browser/use-json.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { CopyLink } from '../../blocks/ui/copy-link.tsx';
import { formatDate } from '../../blocks/ui/format.ts';
import { LoadingPage, MessagePage, Page } from '../../blocks/ui/page.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import { MapCamera, type View } from '../../features/map/map-camera.ts';
import type { Pen } from '../../features/map/pen.ts';
import { ProfileCharts } from '../../features/map/profile-charts.tsx';
import { TrackMap } from '../../features/map/track-map.tsx';
import { useWorldShapes } from '../../features/map/use-world-shapes.ts';
import { trackUrl } from '../../features/tracks/track-api.ts';
import { TrackFacts } from '../../features/tracks/track-facts.tsx';
import { useTrack } from '../../features/tracks/use-track.ts';
import { Downloads } from './downloads.tsx';
import { FlipButtons } from './flip-buttons.tsx';
import { LikeButton } from './like-button.tsx';
import { describePassing, drawPassing } from './passing-marks.ts';
import { TrackRecords } from './track-records.tsx';
import './track-page.css';

const MISSING = HAS_SERVER
  ? 'No track has this address. Check that the whole link was copied.'
  : 'This browser has no such track. A track travels as a file: import it in the studio.';

export function TrackPage({ id }: { id: string }): JSX.Element {
  const name: string | undefined = useLocation().query.name;
  const { data, error, retry } = useJson<TrackAnswer>(trackUrl(id, name));
  if (data) return <StoredTrack key={id} stored={data} name={name} />;
  if (!error) return <LoadingPage label="Loading the track…" />;
  const isMissing = error.status === 404 || error.status === 400;
  const message = isMissing ? MISSING : error.message;
  return (
    <MessagePage title={isMissing ? 'Track not found' : 'Track not loaded'} message={message}>
      {!isMissing && <Button onClick={retry}>Try again</Button>}
      <LinkButton variant="primary" href="/tracks">
        Browse tracks
      </LinkButton>
    </MessagePage>
  );
}

interface StoredTrackProps {
  stored: TrackAnswer;
  name?: string;
  /** For a track of the day, the way to other days. Its page puts the time trial first. */
  days?: ComponentChildren;
}

export function StoredTrack({ stored, name, days }: StoredTrackProps): JSX.Element {
  const { id, savedAt } = stored;
  /** Undefined for the style's own, which leaves a room free to vary the car with its later tracks. */
  const [car, setCar] = useState<string>();
  const { track, theme } = useTrack(stored);
  const world = useWorldShapes(stored, theme);
  const camera = useMemo(() => new MapCamera(), []);
  const cursorM = useSignal<number>();
  const places = useMemo(() => passingPlaces(track), [track]);
  const overlay = useCallback((pen: Pen, view: View) => drawPassing(pen, view, track, places), [track, places]);
  const actions = (
    <>
      <LinkButton icon="pencil" href={studioAddress(id, name)}>
        Edit a copy
      </LinkButton>
      <LinkButton icon="map" href={exploreAddress(id)}>
        Explore
      </LinkButton>
      <LinkButton icon="bot" href={raceAddress(id, 'watch', car)}>
        Watch bots
      </LinkButton>
      <LinkButton variant={days ? 'primary' : 'secondary'} icon="stopwatch" href={trialAddress(id, car)}>
        Time trial
      </LinkButton>
      <LinkButton variant={days ? 'secondary' : 'primary'} icon="flag" href={raceAddress(id, 'race', car)}>
        Race it
      </LinkButton>
    </>
  );
  const more = {
    Passing: describePassing(track, places),
    Theme: theme?.title ?? stored.theme,
    ...(savedAt && { Saved: formatDate(savedAt) }),
  };
  return (
    <Page title={stored.name} actions={actions}>
      <div class="track-page">
        <div class="track-lead row">
          {days}
          <div class="track-tools row">
            {HAS_SERVER && <LikeButton trackId={id} />}
            <FlipButtons trackId={id} />
          </div>
        </div>
        <div class="stack">
          <TrackMap
            track={track}
            world={world}
            colours={theme?.palette}
            camera={camera}
            cursorM={cursorM}
            overlay={overlay}
            label="Map of the track"
          />
          <ProfileCharts track={track} cursorM={cursorM} />
        </div>
        <div class="stack">
          <TrackRecords trackId={id} car={car ?? track.style.car} onCar={setCar} />
          <Panel title="Track">
            <TrackFacts track={track} more={more} />
          </Panel>
          {HAS_SERVER && (
            <Panel title="Share">
              <CopyLink label="Link to this track" to={trackAddress(id, name)} />
            </Panel>
          )}
          <Downloads stored={stored} name={name} />
        </div>
      </div>
    </Page>
  );
}
