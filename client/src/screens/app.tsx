import type { JSX } from 'preact';
import { LocationProvider, Route, Router } from 'preact-iso';
import { useErrorBoundary } from 'preact/hooks';
import { Home } from './home/home.tsx';
import { lazyPage } from './navigation/lazy-page.tsx';
import { Button, LinkButton } from './ui/button.tsx';
import { MessagePage } from './ui/page.tsx';

const RoomPage = lazyPage(async () => (await import('./room/room-page.tsx')).RoomPage);
const ExplorePage = lazyPage(async () => (await import('./explore/explore-page.tsx')).ExplorePage);
const Studio = lazyPage(async () => (await import('./studio/studio.tsx')).Studio);
const Gallery = lazyPage(async () => (await import('./tracks/gallery.tsx')).Gallery);
const TrackPage = lazyPage(async () => (await import('./tracks/track-page.tsx')).TrackPage);
const DailyPage = lazyPage(async () => (await import('./tracks/daily-page.tsx')).DailyPage);
const TrialPage = lazyPage(async () => (await import('./trial/trial-page.tsx')).TrialPage);
const ReplayPage = lazyPage(async () => (await import('./replay/replay-page.tsx')).ReplayPage);
const PlayerPage = lazyPage(async () => (await import('./player/player-page.tsx')).PlayerPage);

export function App(): JSX.Element {
  const [crash] = useErrorBoundary((error) => console.error(error)) as [unknown, unknown];
  if (crash) return <Crashed />;
  // The room's routes share one component, so that its connection outlives a change of address.
  return (
    <LocationProvider>
      <Router>
        <Route path="/" component={Home} />
        <Route path="/new" component={RoomPage} />
        <Route path="/race/:room" component={RoomPage} />
        <Route path="/watch/:room?" component={RoomPage} />
        <Route path="/studio" component={Studio} />
        <Route path="/tracks" component={Gallery} />
        <Route path="/track/:id" component={TrackPage} />
        <Route path="/explore/:id" component={ExplorePage} />
        <Route path="/daily/:day?" component={DailyPage} />
        <Route path="/trial/:id" component={TrialPage} />
        <Route path="/replay/:id?" component={ReplayPage} />
        <Route path="/player/:id?" component={PlayerPage} />
        <Route default component={NotFound} />
      </Router>
    </LocationProvider>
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
