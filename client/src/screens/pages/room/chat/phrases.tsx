import type { JSX } from 'preact';
import { PHRASES } from '../../../../../../shared/src/protocol/chat.ts';
import type { Send } from '../seat/send.ts';
import './phrases.css';

interface PhrasesProps {
  send: Send;
  onSaid?: () => void;
  /** Names the key of each. */
  hasKeys?: boolean;
}

/** Chat for a gamepad, a thumb, or a driver with no hand to spare. */
export function Phrases({ send, onSaid, hasKeys }: PhrasesProps): JSX.Element {
  function say(text: string): void {
    send('chat', { text });
    onSaid?.();
  }
  return (
    <div class="phrases" role="group" aria-label="Phrases">
      {PHRASES.map((text, i) => (
        <button key={text} type="button" onClick={() => say(text)}>
          {hasKeys && <kbd>{i + 1}</kbd>} {text}
        </button>
      ))}
    </div>
  );
}
