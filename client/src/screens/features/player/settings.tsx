import type { JSX } from 'preact';
import { device } from '../../../input/device.ts';
import { Segmented, Slider, Toggle } from '../../blocks/ui/fields.tsx';
import { AssistSettings } from '../assists/assist-settings.tsx';
import { ControlsHint } from '../controls/controls-hint.tsx';
import { KeyBindings } from '../controls/key-bindings.tsx';
import { PadSettings } from '../pads/lazy-pads.tsx';
import { CAMERAS, guide, muted, orientation, reducedMotion, setReducedMotion, volume } from './preferences.ts';
import './settings.css';

interface SettingsProps {
  /** Leaves out what only a driver needs. */
  isWatching?: boolean;
  /** What a watcher's keyboard does. */
  keys?: JSX.Element;
}

export function Settings({ isWatching, keys }: SettingsProps): JSX.Element {
  const hasKeyboard = device.value === 'keyboard';
  return (
    <div class="settings">
      {!isWatching && (
        <div class="stack">
          <AssistSettings />
        </div>
      )}
      <div class="stack">
        <Segmented
          label="Camera"
          options={CAMERAS}
          value={orientation.value}
          onChange={(value) => (orientation.value = value)}
        />
        {!isWatching && <Toggle label="Racing-line guide" value={guide.value} onChange={(on) => (guide.value = on)} />}
        <Toggle label="Reduced motion" value={reducedMotion.value} onChange={setReducedMotion} />
        <Toggle label="Mute" value={muted.value} onChange={(on) => (muted.value = on)} />
        <Slider
          label="Volume"
          min={0}
          max={1}
          step={0.05}
          value={volume.value}
          format={(share) => `${Math.round(share * 100)}%`}
          onChange={(share) => (volume.value = share)}
        />
        {hasKeyboard && (
          <p class="row muted shortcuts">
            <kbd>C</kbd> camera{' '}
            {!isWatching && (
              <>
                <kbd>G</kbd> guide
              </>
            )}{' '}
            <kbd>M</kbd> mute <kbd>Esc</kbd> menu
          </p>
        )}
      </div>
      {isWatching ? (
        hasKeyboard && keys
      ) : (
        <div class="stack">
          {hasKeyboard ? <KeyBindings /> : <ControlsHint />}
          <PadSettings />
        </div>
      )}
    </div>
  );
}
