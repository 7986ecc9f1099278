import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { PHRASES } from '../../../../../../shared/src/protocol/chat.ts';
import { commandFor } from '../../../../input/bindings.ts';
import { device } from '../../../../input/device.ts';
import { bindings } from '../../../../input/saved-bindings.ts';
import type { HeardLine } from '../../../../net/session.ts';
import { openDialog } from '../../../blocks/navigation/focus.ts';
import { IconButton } from '../../../blocks/ui/button.tsx';
import { wasOffered } from '../../../features/assists/assist-offer.tsx';
import type { Send } from '../seat/send.ts';
import { unlessMuted } from './mutes.ts';
import { Phrases } from './phrases.tsx';
import './chat.css';

const SHOWN_MS = 4000;
const MOST_SHOWN = 3;

interface RaceChatProps {
  lines: ReadonlySignal<readonly HeardLine[]>;
  /** A driver is shown only the phrases, as anything longer would take their eyes off the road. */
  isRacing: boolean;
  send: Send;
}

/** Beside the menu button: the phrases, their keys, and what has just been said. */
export function RaceChat({ lines, isRacing, send }: RaceChatProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const [, setNowMs] = useState(0);
  const shown = unlessMuted(lines.value)
    .filter(
      ({ text, heardMs }) =>
        performance.now() - heardMs < SHOWN_MS && (!isRacing || PHRASES.some((each) => each === text)),
    )
    .slice(-MOST_SHOWN);

  useEffect(() => {
    if (shown.length === 0) return undefined;
    const timer = setTimeout(() => setNowMs(performance.now()), shown[0].heardMs + SHOWN_MS - performance.now() + 1);
    return () => clearTimeout(timer);
  });

  useEffect(() => {
    function onKeyDown({ code, repeat, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
      const text = PHRASES.find((_, i) => code === `Digit${i + 1}`);
      // A key that the player has given to driving keeps that job, as do those of the assists while they are offered.
      if (isRacing && !wasOffered.peek()) return;
      if (text && !(repeat || ctrlKey || metaKey || altKey || openDialog() || commandFor(bindings.value, code)))
        send('chat', { text });
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [isRacing]);

  return (
    <>
      <IconButton icon="chat" label="Say something" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
      {isOpen && <Phrases send={send} hasKeys={device.value === 'keyboard'} onSaid={() => setOpen(false)} />}
      <div class="race-chat" role="log" aria-label="Messages">
        {shown.map(({ sessionId, name, text, heardMs }) => (
          <p key={heardMs + sessionId}>
            <bdi class="chat-name">{name}</bdi> <bdi>{text}</bdi>
          </p>
        ))}
      </div>
    </>
  );
}
