import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { pluggedIn, triedIds } from '../../../input/pads/first-press.ts';
import { savedPads } from '../../../input/pads/saved-pads.ts';
import { idInSetup } from '../../../input/pads/setup.ts';

const screens = signal<typeof import('./pad-screens.ts') | 'failed'>();

/** Most players never bind a pad, so the screens for it stay out of the first load. */
function usePadScreens(isNeeded: boolean): typeof screens.value {
  useEffect(() => {
    if (!isNeeded) return;
    import('./pad-screens.ts').then(
      (loaded) => (screens.value = loaded),
      () => (screens.value = 'failed'),
    );
  }, [isNeeded]);
  return isNeeded ? screens.value : undefined;
}

/** Over every page: the offer to bind a pad, and the dialog that does it. */
export function PadPrompts(): JSX.Element | null {
  const id = idInSetup.value;
  const loaded = usePadScreens(id !== undefined || triedIds.value.length > 0);
  if (typeof loaded !== 'object') return null;
  return id === undefined ? <loaded.PadOffer /> : <loaded.SetupDialog key={id} id={id} />;
}

export function PadSettings(): JSX.Element {
  const loaded = usePadScreens(pluggedIn.value.length + savedPads.value.bindings.length > 0);
  if (typeof loaded === 'object') return <loaded.PadList />;
  return (
    <p class="muted shortcuts">
      {loaded ? 'Reload the page to set up a controller.' : 'To set up a gamepad or wheel, press one of its buttons.'}
    </p>
  );
}
