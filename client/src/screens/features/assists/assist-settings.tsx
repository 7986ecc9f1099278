import type { JSX } from 'preact';
import { Toggle } from '../../blocks/ui/fields.tsx';
import { ASSIST_TITLES, assists, switchAssist } from './assists.ts';

export function AssistSettings(): JSX.Element {
  return (
    <fieldset class="field">
      <legend class="label">Assists</legend>
      {(['braking', 'steering', 'throttle'] as const).map((name) => (
        <Toggle
          key={name}
          label={ASSIST_TITLES[name]}
          value={assists.value[name]}
          onChange={() => switchAssist(name)}
        />
      ))}
      <p class="muted field-note">Braking and steering help keep you on the road, but a good lap is quicker without.</p>
    </fieldset>
  );
}
