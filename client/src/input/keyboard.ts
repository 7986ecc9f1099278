import { commandFor, type Bindings } from './bindings.ts';
import { Presses } from './commands.ts';
import { bindings } from './saved-bindings.ts';

/** Keeps track of the driving keys until `signal` aborts. */
export function listenToKeyboard(signal: AbortSignal, keysNow = (): Bindings => bindings.value): Presses<string> {
  const keys = new Presses<string>();
  const onKeyDown = (event: KeyboardEvent): void => {
    // macOS sends no keyup for keys let go while Command is down.
    if (event.metaKey) keys.releaseAll();
    const command = commandFor(keysNow(), event.code);
    if (!command || event.metaKey || event.ctrlKey || event.altKey) return;
    if (isForControl(event, keys.active.length > 0)) return;
    event.preventDefault();
    keys.press(event.code, command);
  };
  window.addEventListener('keydown', onKeyDown, { signal });
  // Captured, so that nothing on the page can swallow a release and leave the key stuck.
  window.addEventListener('keyup', (event) => keys.release(event.code), { signal, capture: true });
  window.addEventListener('blur', () => keys.releaseAll(), { signal });
  window.addEventListener('contextmenu', () => keys.releaseAll(), { signal });
  document.addEventListener('visibilitychange', () => keys.releaseAll(), { signal });
  return keys;
}

/** Whether the focused element should get the key. While driving, a button that was only clicked does not. */
function isForControl({ target, code }: KeyboardEvent, isDriving: boolean): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches('[type=range], [type=radio], [role=radio]')) return code.startsWith('Arrow') || code === 'Space';
  if (target.matches('button, summary, a[href], [type=checkbox]')) return !isDriving && /^(Space|Enter)$/.test(code);
  return target.isContentEditable || target.matches('input, textarea, select');
}
