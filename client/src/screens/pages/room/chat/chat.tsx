import { signal, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { MAX_CHAT_LENGTH } from '../../../../../../shared/src/protocol/chat.ts';
import { cleanText } from '../../../../../../shared/src/text/clean-text.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import type { HeardLine } from '../../../../net/session.ts';
import { Button, IconButton } from '../../../blocks/ui/button.tsx';
import type { Send } from '../seat/send.ts';
import { mute, mutedSpeakers, unlessMuted, unmute } from './mutes.ts';
import { Phrases } from './phrases.tsx';
import './chat.css';

/** Kept outside the panel, so that a line half typed outlasts the move from the results to the lobby. */
const draft = signal('');

interface ChatProps {
  view: RoomView;
  lines: ReadonlySignal<readonly HeardLine[]>;
  send: Send;
}

export function Chat({ view, lines, send }: ChatProps): JSX.Element {
  const log = useRef<HTMLDivElement>(null);
  const shown = unlessMuted(lines.value);
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [shown.at(-1)]);

  function submit(event: Event): void {
    event.preventDefault();
    if (draft.value.trim()) send('chat', { text: draft.value });
  }
  // Cleared only once the room has passed it on, so that a refused line is not lost.
  const latest = lines.value.findLast(({ sessionId }) => sessionId === view.sessionId);
  useLayoutEffect(() => void (latest?.text === cleanText(draft.peek()) && (draft.value = '')), [latest]);

  return (
    <div class="chat">
      <div ref={log} class="chat-log" role="log" aria-label="Messages" tabIndex={0}>
        {shown.length === 0 && <p class="muted">Nobody has said anything yet.</p>}
        {shown.map((line) => (
          <Line key={line.heardMs + line.sessionId} line={line} view={view} />
        ))}
      </div>
      {mutedSpeakers.value.length > 0 && (
        <div class="row">
          {mutedSpeakers.value.map((line) => (
            <Button key={line.sessionId} size="small" variant="quiet" icon="mute" onClick={() => unmute(line)}>
              Unmute <bdi>{line.name}</bdi>
            </Button>
          ))}
        </div>
      )}
      <Phrases send={send} />
      <form onSubmit={submit}>
        <input
          class="input"
          type="text"
          dir="auto"
          aria-label="Message"
          placeholder="Say something"
          autocomplete="off"
          enterkeyhint="send"
          maxLength={MAX_CHAT_LENGTH}
          value={draft.value}
          onInput={(event) => (draft.value = event.currentTarget.value)}
        />
        <IconButton type="submit" icon="next" label="Send" />
      </form>
    </div>
  );
}

function Line({ line, view }: { line: HeardLine; view: RoomView }): JSX.Element {
  const { sessionId, name, text } = line;
  const player = view.players.find(({ id }) => id === sessionId);
  return (
    <div class="chat-line" style={{ borderColor: player?.colour }}>
      <p>
        <bdi class="chat-name">{name}</bdi> <bdi>{text}</bdi>
      </p>
      {sessionId !== view.sessionId && (
        <IconButton icon="mute" variant="quiet" size="small" label={`Mute ${name}`} onClick={() => mute(line)} />
      )}
    </div>
  );
}
