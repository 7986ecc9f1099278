import type { JSX } from 'preact';
import { Button, IconButton } from '../../blocks/ui/button.tsx';
import { Segmented, Toggle } from '../../blocks/ui/fields.tsx';
import { ASSIST_TITLES } from '../assists/assists.ts';
import { CAMERAS } from '../player/preferences.ts';
import { ProfileFields } from '../player/profile-fields.tsx';
import { ControllerName } from './controller-name.tsx';
import { seatLabel, type LocalPlayer } from './local-player.ts';
import { SEATS, type Couch } from './couch.ts';
import './player-cards.css';

/** Each player's settings side by side. While the couch is open, with names, colours and the free seats. */
export function PlayerCards({ couch }: { couch: Couch }): JSX.Element {
  return (
    <div class="player-cards">
      {SEATS.map((seat) => {
        const player = couch.players.value.find((each) => each.seat === seat);
        if (player) return <PlayerCard key={seat} couch={couch} player={player} />;
        return (
          couch.isOpen.value && (
            <div key={seat} class="player-card free">
              <h3>{seatLabel(seat)}</h3>
              <p class="muted">{couch.arriving.value.has(seat) ? 'Joining…' : 'Press a button to join'}</p>
            </div>
          )
        );
      })}
    </div>
  );
}

function PlayerCard({ couch, player }: { couch: Couch; player: LocalPlayer }): JSX.Element {
  const { label, controller, session } = player;
  const { me } = session.room.value;
  const { profile, assists, orientation, guide } = player.settings;
  const isOpen = couch.isOpen.value;
  return (
    <section class="player-card" aria-label={label} style={{ '--livery': profile.value.colour }}>
      <div class="player-card-head">
        <h3 class="truncate" dir="auto">
          {isOpen ? label : profile.value.name}
        </h3>
        {controller.value && (
          <Button
            variant="quiet"
            size="small"
            title="Drive with something else"
            onClick={() => (controller.value = undefined)}
          >
            Swap
          </Button>
        )}
        {player !== couch.owner && (
          <IconButton
            icon="close"
            variant="quiet"
            size="small"
            label={`Remove ${label}`}
            onClick={() => couch.remove(player)}
          />
        )}
      </div>
      <p class={player.hasControls.value ? 'player-controller' : 'player-controller wanted'} role="status">
        <ControllerName couch={couch} player={player} />
      </p>
      {isOpen && <ProfileFields profile={profile} model={session.scene.value?.line.model} givenNumber={me?.number} />}
      <div>
        {(['braking', 'steering', 'throttle'] as const).map((name) => (
          <Toggle
            key={name}
            label={ASSIST_TITLES[name]}
            value={assists.value[name]}
            onChange={(isOn) => (assists.value = { ...assists.value, [name]: isOn })}
          />
        ))}
        <Toggle label="Racing-line guide" value={guide.value} onChange={(isOn) => (guide.value = isOn)} />
      </div>
      <Segmented
        label="Camera"
        options={CAMERAS}
        value={orientation.value}
        onChange={(up) => (orientation.value = up)}
      />
    </section>
  );
}
