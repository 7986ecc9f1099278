import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { HAS_SERVER } from '#host';
import { carQuery } from '../../blocks/browser/addresses.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { useTitle } from '../../blocks/ui/page.tsx';
import { Wordmark } from '../../blocks/ui/wordmark.tsx';
import { favouriteCar } from '../../features/cars/cars.tsx';
import { botSkill, reducedMotion } from '../../features/player/preferences.ts';
import { ProfileFields } from '../../features/player/profile-fields.tsx';
import { Settings } from '../../features/player/settings.tsx';
import { CreateRoom } from './create-room.tsx';
import { DailyCard } from './daily-card.tsx';
import { JoinByCode } from './join-by-code.tsx';
import { RoomList } from './room-list.tsx';
import { BendPicture, LiveRace } from './scenery.tsx';
import './home.css';

export function HomePage(): JSX.Element {
  const [dialog, setDialog] = useState<'create' | 'settings'>();
  const close = (): void => setDialog(undefined);
  useTitle();
  return (
    <main class="home" data-menu>
      <div class="home-scenery" aria-hidden="true">
        <BendPicture />
        {!reducedMotion.value && <LiveRace />}
      </div>
      <div class="home-menu">
        <div class="home-title">
          <h1>
            <Wordmark />
          </h1>
          <p class="display muted">A new track every race</p>
        </div>
        <ProfileFields />
        <nav class="home-actions" aria-label="Play">
          <MainLink
            href={`/new?mode=race${carQuery(favouriteCar.value)}`}
            title="Race bots"
            note={botSkill.value === 'matched' ? 'They match your pace' : `Their skill: ${botSkill.value}`}
            variant="primary"
          />
          {HAS_SERVER ? (
            <MainLink href="/new?mode=quick" title="Quick race" note="Join other people" />
          ) : (
            <MainLink href="/new?mode=private&name=Custom+race" title="Custom race" note="Track, laps and bots" />
          )}

          {HAS_SERVER && (
            <Button icon="plus" onClick={() => setDialog('create')}>
              Create room
            </Button>
          )}
          <LinkButton icon="trophy" href="/career">
            Career
          </LinkButton>
          <LinkButton icon="eye" href="/watch">
            Watch
          </LinkButton>
          <LinkButton icon="split" href="/new?mode=split">
            Split screen
          </LinkButton>
          {HAS_SERVER && <JoinByCode />}
        </nav>
        <nav class="home-more" aria-label="More">
          <LinkButton variant="quiet" size="small" icon="pencil" href="/studio">
            Studio
          </LinkButton>
          <LinkButton variant="quiet" size="small" icon="grid" href="/tracks">
            Tracks
          </LinkButton>
          <LinkButton variant="quiet" size="small" icon="person" href="/player">
            You
          </LinkButton>
          <Button variant="quiet" size="small" icon="sliders" onClick={() => setDialog('settings')}>
            Settings
          </Button>
        </nav>
      </div>
      <div class="home-side">
        <DailyCard />
        {HAS_SERVER && <RoomList />}
      </div>
      {dialog === 'create' && <CreateRoom onClose={close} />}
      {dialog === 'settings' && (
        <Dialog title="Settings" wide onClose={close}>
          <Settings />
        </Dialog>
      )}
    </main>
  );
}

function MainLink(props: { href: string; title: string; note: string; variant?: 'primary' }): JSX.Element {
  return (
    <LinkButton size="large" variant={props.variant} href={props.href}>
      {props.title} <small>{props.note}</small>
    </LinkButton>
  );
}
