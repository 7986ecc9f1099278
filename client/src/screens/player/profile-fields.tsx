import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { cleanText, COLOURS, MAX_NAME_LENGTH } from '../../../../shared/src/protocol/players.ts';
import { TextField } from '../ui/fields.tsx';
import './profile-fields.css';
import { profile } from './profile.ts';

/** In the order of `COLOURS`. */
const COLOUR_NAMES = 'Red Orange Yellow Lime Green Teal Sky Blue Violet Pink White Grey'.split(' ');

export function ProfileFields(): JSX.Element {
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
      <CarPicture colour={colour} />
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

function CarPicture({ colour }: { colour: string }): JSX.Element {
  return (
    <svg class="car-picture" viewBox="0 0 88 42" aria-hidden="true">
      <path d="M14 1h14v40H14zM60 2h13v38H60z" fill="#465169" />
      <path d="M6 7q14-5 28-1h20q20-4 28 4 7 11 0 22-8 8-28 4H34q-14 4-28-1z" fill={colour} />
      <path d="M8 18h78v2H8zM8 22h78v2H8z" fill="#fff" opacity="0.75" />
      <path d="M50 11l9-2q7 12 0 24l-9-2q2-10 0-20zM31 12l-9 1q-3 8 0 16l9 1z" fill="#10151f" />
      <path d="M76 10l5 3 1 3-5-2zM76 32l5-3 1-3-5 2z" fill="#fff" />
      <rect x="1" y="4" width="7" height="34" rx="1.5" fill="#465169" />
    </svg>
  );
}
