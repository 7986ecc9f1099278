import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { LocationProvider, Route, Router } from 'preact-iso';
import { useErrorBoundary } from 'preact/hooks';
import { HashLocation } from './blocks/browser/hash-location.tsx';
import { Button, LinkButton } from './blocks/ui/button.tsx';
import { lazyPage } from './blocks/ui/lazy-page.tsx';
import { MessagePage } from './blocks/ui/page.tsx';
import { PadPrompts } from './features/pads/lazy-pads.tsx';
import { HomePage } from './pages/home/home-page.tsx';

const RoomPage = lazyPage(async () => (await import('./pages/room/room-page.tsx')).RoomPage);
const ExplorePage = lazyPage(async () => (await import('./pages/explore/explore-page.tsx')).ExplorePage);
const StudioPage = lazyPage(async () => (await import('./pages/studio/studio-page.tsx')).StudioPage);
const GalleryPage = lazyPage(async () => (await import('./pages/gallery/gallery-page.tsx')).GalleryPage);
const TrackPage = lazyPage(async () => (await import('./pages/track/track-page.tsx')).TrackPage);
const DailyPage = lazyPage(async () => (await import('./pages/track/daily-page.tsx')).DailyPage);
const TrialPage = lazyPage(async () => (await import('./pages/trial/trial-page.tsx')).TrialPage);
const ReplayPage = lazyPage(async () => (await import('./pages/replay/replay-page.tsx')).ReplayPage);
const PlayerPage = lazyPage(async () => (await import('./pages/player/player-page.tsx')).PlayerPage);

const CareerPage = lazyPage(async () => (await import('./pages/career/career-page.tsx')).CareerPage);

const Location = HAS_SERVER ? LocationProvider : HashLocation;

export function App(): JSX.Element {
  const [crash] = useErrorBoundary((error) => console.error(error)) as [unknown, unknown];
  // The router throws this at an address that is badly escaped.
  if (crash instanceof URIError) return <NotFound />;
  if (crash) return <Crashed />;
  // The room's routes share one component, so that its connection outlives a change of address.
  return (
    <Location>
      <Router>
        <Route path="/" component={HomePage} />
        <Route path="/new" component={RoomPage} />
        <Route path="/race/:room" component={RoomPage} />
        <Route path="/watch/:room?" component={RoomPage} />
        <Route path="/career/:cup" component={RoomPage} />
        <Route path="/career" component={CareerPage} />
        <Route path="/studio" component={StudioPage} />
        <Route path="/tracks" component={GalleryPage} />
        <Route path="/track/:id" component={TrackPage} />
        <Route path="/explore/:id" component={ExplorePage} />
        <Route path="/daily/:day?" component={DailyPage} />
        <Route path="/trial/:id" component={TrialPage} />
        <Route path="/replay/:id?" component={ReplayPage} />
        <Route path="/player/:id?" component={PlayerPage} />
        <Route default component={NotFound} />
      </Router>
      <PadPrompts />
    </Location>
  );
}

function NotFound(): JSX.Element {
  return (
    <MessagePage title="Page not found" message="You have run out of road: there is nothing at this address.">
      <LinkButton variant="primary" href="/">
        Home
      </LinkButton>
    </MessagePage>
  );
}

function Crashed(): JSX.Element {
  return (
    <MessagePage title="Something went wrong" message="This page has stopped. Reloading it should bring it back.">
      <Button variant="primary" onClick={() => location.reload()}>
        Reload
      </Button>
      <LinkButton href="/">Home</LinkButton>
    </MessagePage>
  );
}
