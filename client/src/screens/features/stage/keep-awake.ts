/** A gamepad is no activity to the system, and nor is watching. Browsers offer the lock only on HTTPS and localhost. */
export function keepScreenAwake(stop: AbortSignal): void {
  if (!('wakeLock' in navigator)) return;
  const request = async (): Promise<void> => {
    const lock = await navigator.wakeLock.request();
    if (stop.aborted) await lock.release();
    else stop.addEventListener('abort', () => void lock.release());
  };
  // It is refused in a hidden tab or on a low battery, and lost whenever the tab is hidden.
  const tryToLock = (): void => void request().catch(() => undefined);
  tryToLock();
  document.addEventListener('visibilitychange', tryToLock, { signal: stop });
}
