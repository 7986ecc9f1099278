import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { COLOURS, MAX_NAME_LENGTH, type Profile } from '../../../../../shared/src/protocol/players.ts';
import { cleanText } from '../../../../../shared/src/text/clean-text.ts';
import { TextField } from '../../blocks/ui/fields.tsx';
import { CarPicture } from './car-picture.tsx';
import './profile-fields.css';
import { profile as ownProfile } from './profile.ts';

/** In the order of `COLOURS`. */
const COLOUR_NAMES = 'Red Orange Yellow Lime Green Teal Sky Blue Violet Pink White Grey'.split(' ');

export function ProfileFields({ profile = ownProfile }: { profile?: Signal<Profile> }): JSX.Element {
  const group = useId();
  const { name, colour } = profile.value;
  // What is being typed may be blank or end in a space; the profile keeps the last good name.
  const [draft, setDraft] = useState<string>();

  function rename(text: string): void {
    setDraft(text);
    profile.value = { colour, name: cleanText(text) || name };
  }

  return (
    <div class="profile-fields">
      <TextField
        label="Your name"
        value={draft ?? name}
        maxLength={MAX_NAME_LENGTH}
        onChange={rename}
        onBlur={() => setDraft(undefined)}
      />
      <svg class="car-picture" viewBox="0 0 88 42" aria-hidden="true">
        <CarPicture colour={colour} />
      </svg>
      <div class="swatches" role="radiogroup" aria-label="Your colour">
        {COLOURS.map((livery, i) => (
          <input
            key={livery}
            type="radio"
            name={group}
            aria-label={COLOUR_NAMES[i]}
            title={COLOUR_NAMES[i]}
            style={{ background: livery }}
            checked={livery === colour}
            onChange={() => (profile.value = { name, colour: livery })}
          />
        ))}
      </div>
    </div>
  );
}
