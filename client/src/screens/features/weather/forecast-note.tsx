import type { JSX } from 'preact';
import { Icon } from '../../blocks/ui/icon.tsx';
import type { ReadonlySignal } from '@preact/signals';

export function ForecastNote({ forecast }: { forecast: ReadonlySignal<string | undefined> }): JSX.Element | null {
  if (!forecast.value) return null;
  return (
    <p class="hud-note" role="timer">
      <Icon name="rain" /> {forecast.value}
    </p>
  );
}
