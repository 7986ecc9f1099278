import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useState } from 'preact/hooks';
import { MAX_ROOM_NAME_LENGTH } from '../../../../../shared/src/protocol/messages.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { Segmented, TextField } from '../../blocks/ui/fields.tsx';
import { profile } from '../../features/player/profile.ts';

const NOTES = {
  public: 'Listed on the home page: anyone can join or watch.',
  private: 'Not listed: only people with your invite link can come in.',
};

export function CreateRoom({ onClose }: { onClose: () => void }): JSX.Element {
  const { route } = useLocation();
  const [name, setName] = useState(`${profile.value.name}’s room`);
  const [mode, setMode] = useState<'public' | 'private'>('public');

  function create(event: Event): void {
    event.preventDefault();
    route(`/new?${new URLSearchParams({ mode, name })}`);
  }

  return (
    <Dialog title="Create room" onClose={onClose}>
      <form class="stack" onSubmit={create}>
        <TextField label="Room name" value={name} maxLength={MAX_ROOM_NAME_LENGTH} onChange={setName} />
        <Segmented label="Who can join" options={['public', 'private']} value={mode} onChange={setMode} />
        <p class="muted">{NOTES[mode]}</p>
        <Button type="submit" variant="primary" size="large" autofocus>
          Open the lobby
        </Button>
      </form>
    </Dialog>
  );
}
