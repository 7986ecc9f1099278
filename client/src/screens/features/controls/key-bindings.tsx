import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { commandFor, DEFAULT_BINDINGS, isBindable, rebind, type Bindings } from '../../../input/bindings.ts';
import { COMMAND_TITLES, COMMANDS, type Command } from '../../../input/commands.ts';
import { bindings, saveBindings } from '../../../input/saved-bindings.ts';
import { Button } from '../../blocks/ui/button.tsx';
import './key-bindings.css';
import { keyName } from './key-names.ts';

const INVITATION = 'Choose a key to change it.';
const PROMPT = 'Press the new key. Delete clears it, Escape cancels.';

/** The driving keys, each of which can be changed. */
export function KeyBindings(): JSX.Element {
  const [editing, setEditing] = useState<{ command: Command; place: number }>();
  const [note, setNote] = useState(INVITATION);

  function finish(changed: Bindings, done: string): void {
    setNote(saveBindings(changed) ? done : `${done} This browser will forget it when the page closes.`);
    setEditing(undefined);
  }

  function cancel(): void {
    if (editing) setNote(INVITATION);
    setEditing(undefined);
  }

  useLayoutEffect(() => {
    if (!editing) return undefined;
    const { command, place } = editing;
    const onKeyDown = (event: KeyboardEvent): void => {
      const { code } = event;
      if (code === 'Tab') return cancel();
      // Neither the car, the dialog nor the race screen's shortcuts may see this press.
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.repeat) return;
      if (code === 'Escape') return cancel();
      if (code === 'Delete' || code === 'Backspace')
        return finish(rebind(bindings.value, command, place, null), 'Cleared.');
      if (!isBindable(code)) return setNote('The game or the browser needs that key. Press another.');
      const owner = commandFor(bindings.value, code) ?? command;
      const swap = owner === command ? '' : ` It was taken from “${COMMAND_TITLES[owner]}”.`;
      finish(rebind(bindings.value, command, place, code), `${keyName(code)} is set.${swap}`);
    };
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, [editing]);

  function keyButton(command: Command, code: string | null, place: number): JSX.Element {
    const isEditing = editing?.command === command && editing.place === place;
    const edit = (): void => {
      setEditing({ command, place });
      setNote(PROMPT);
    };
    return (
      <button
        key={place}
        type="button"
        aria-label={`${COMMAND_TITLES[command]}, key ${place + 1}: ${code ? keyName(code) : 'none'}`}
        aria-pressed={isEditing}
        onClick={edit}
        onBlur={cancel}
      >
        {isEditing ? 'Press…' : code ? keyName(code) : '–'}
      </button>
    );
  }

  return (
    <div class="key-bindings">
      <ul>
        {COMMANDS.map((command) => (
          <li key={command} data-unbound={bindings.value[command].every((code) => !code) || undefined}>
            <span>{COMMAND_TITLES[command]}</span>
            {bindings.value[command].map((code, place) => keyButton(command, code, place))}
          </li>
        ))}
      </ul>
      <footer>
        <p class="muted" role="status">
          {note}
        </p>
        <Button size="small" onClick={() => finish(DEFAULT_BINDINGS, 'The default keys are back.')}>
          Defaults
        </Button>
      </footer>
    </div>
  );
}
