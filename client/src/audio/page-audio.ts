const GESTURES = ['keydown', 'pointerup', 'touchend'];
/** Lets the last sound die away, or it would be heard when the next race starts. */
const LAST_SOUND_MS = 2000;

// Safari keeps a new context silent until the next touch or key, which a gamepad never sends. So the page has only one.
let context: AudioContext | undefined;
let users = 0;

/** Any gesture on any page unlocks the sound, for the races that follow. */
export function unlockAudioOnGestures(): void {
  const unlock = (): void => void openContext()?.resume().then(settle, ignore);
  for (const gesture of GESTURES) addEventListener(gesture, unlock, { capture: true });
  document.addEventListener('visibilitychange', settle);
  addEventListener('focus', settle);
}

/** Keeps the context running while the tab is in view, until the function that it returns is called. */
export function holdAudio(): () => void {
  users++;
  settle();
  return () =>
    void setTimeout(() => {
      users--;
      settle();
    }, LAST_SOUND_MS);
}

/** Undefined without Web Audio, or while the browser does not allow it. */
export function runningContext(): AudioContext | undefined {
  // In Chromium a gamepad's button counts as a gesture, though it sends no event.
  if (!context && 'userActivation' in navigator && navigator.userActivation.hasBeenActive) openContext();
  return context?.state === 'running' ? context : undefined;
}

function openContext(): AudioContext | undefined {
  if (context || typeof AudioContext === 'undefined') return context;
  context = new AudioContext();
  // A call or an alarm stops it.
  context.addEventListener('statechange', settle);
  return context;
}

function settle(): void {
  const isWanted = users > 0 && !document.hidden;
  if (!context || isWanted === (context.state === 'running')) return;
  (isWanted ? context.resume() : context.suspend()).catch(ignore);
}

/** A refusal means no device or no permission yet. The next gesture tries again. */
function ignore(): void {}
