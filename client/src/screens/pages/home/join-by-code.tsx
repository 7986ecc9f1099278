import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ROOM_CODE_LENGTH, tidyRoomCode } from '../../../../../shared/src/protocol/invites.ts';
import { fetchJson } from '../../blocks/browser/api.ts';
import { useLateRoute } from '../../blocks/navigation/late-route.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Notice } from '../../blocks/ui/status.tsx';

export function JoinByCode(): JSX.Element {
  const [typed, setTyped] = useState('');
  const { failure, run } = useAttempt();
  const route = useLateRoute();

  function join(event: Event): void {
    event.preventDefault();
    const code = tidyRoomCode(typed);
    run(async () => {
      if (!/^\w+$/.test(code) || code.length !== ROOM_CODE_LENGTH)
        throw new Error(`A room code has ${ROOM_CODE_LENGTH} letters and digits. Your host sees it in the lobby.`);
      route(`/race/${(await fetchJson<{ id: string }>(`/api/rooms/${code}`)).id}`);
    });
  }

  return (
    <form class="join-by-code" onSubmit={join}>
      <input
        class="input"
        type="text"
        aria-label="Room code"
        placeholder="Room code"
        autocomplete="off"
        autocapitalize="characters"
        enterkeyhint="go"
        spellcheck={false}
        maxLength={2 * ROOM_CODE_LENGTH}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <Button type="submit">Join</Button>
      {failure && <Notice tone="bad">{failure}</Notice>}
    </form>
  );
}
