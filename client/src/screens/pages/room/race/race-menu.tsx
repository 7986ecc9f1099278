import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { SKILL_SETTINGS } from '../../../../../../shared/src/bots/skills.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { CopyLink } from '../../../blocks/ui/copy-link.tsx';
import { Segmented } from '../../../blocks/ui/fields.tsx';
import { TyreChoice } from '../../../features/pits/tyre-choice.tsx';
import { botSkill } from '../../../features/player/preferences.ts';
import { Settings } from '../../../features/player/settings.tsx';
import { ownEntrant } from '../../../features/race/race-viewer.ts';
import { StageMenu } from '../../../features/stage/stage-menu.tsx';
import { exitOf, inviteAddress, restartAddress } from '../address.ts';
import { canChat } from '../chat/can-chat.ts';
import { ChatToggle } from '../chat/chat-toggle.tsx';
import { Phrases } from '../chat/phrases.tsx';
import type { Send } from '../seat/send.ts';
import './race-menu.css';

const PAUSED = 'The race is paused, so this lap sets no record.';
const STAND_IN = 'The race goes on: a bot drives for you, so this lap sets no record.';

interface RaceMenuProps {
  view: RoomView;
  isRacing: boolean;
  send: Send;
  onClose: () => void;
}

export function RaceMenu({ view, isRacing, send, onClose }: RaceMenuProps): JSX.Element {
  const nextTyres = isRacing && view.phase === 'race' && ownEntrant(view)?.nextTyres;
  return (
    <StageMenu
      onClose={onClose}
      actions={
        <>
          <LinkButton icon="back" href={exitOf(view)}>
            Leave
          </LinkButton>
          {view.phase !== 'results' && (
            <p class="muted">
              {view.canPause ? PAUSED : isRacing ? STAND_IN : 'The race goes on while this menu is open.'}
            </p>
          )}
        </>
      }
    >
      {nextTyres && (
        <TyreChoice label="Tyres at the next stop" value={nextTyres} onChange={(tyres) => send('tyres', { tyres })} />
      )}
      {view.me && view.players.length === 1 && view.spectators === 0 && !view.cup && <Restart view={view} />}
      {canChat(view) && <Phrases send={send} onSaid={onClose} />}
      {view.me?.isHost && view.players.length + view.spectators > 1 && <ChatToggle view={view} send={send} />}
      <Settings isWatching={!view.me} />
      <CopyLink label="Invite link" to={inviteAddress(view)} />
    </StageMenu>
  );
}

/** Restarting leaves the room, so it is offered only to a driver who has it to themselves. */
function Restart({ view }: { view: RoomView }): JSX.Element {
  const { route } = useLocation();
  return (
    <div class="race-restart row">
      <Segmented
        label="Bots’ skill on a restart"
        options={SKILL_SETTINGS}
        value={botSkill.value}
        onChange={(skill) => (botSkill.value = skill)}
      />
      <Button icon="refresh" onClick={() => route(restartAddress(view), true)}>
        Restart race
      </Button>
    </div>
  );
}
