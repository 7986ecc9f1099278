import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { DEFAULT_CAR } from '../../../../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../../../../shared/src/cars/car-model.ts';
import {
  COLOURS,
  MAX_CAR_NUMBER,
  MAX_NAME_LENGTH,
  patternFor,
  PATTERNS,
  type Profile,
} from '../../../../../shared/src/protocol/players.ts';
import { cleanText } from '../../../../../shared/src/text/clean-text.ts';
import { Select, TextField } from '../../blocks/ui/fields.tsx';
import { useCareer } from './identity.ts';
import { LiveryPicture } from './livery-picture.tsx';
import { profile as ownProfile } from './profile.ts';
import './profile-fields.css';

/** In the order of `COLOURS`. */
const COLOUR_NAMES = 'Red Orange Yellow Lime Green Teal Sky Blue Violet Pink White Grey'.split(' ');

const NUMBERS = Array.from({ length: MAX_CAR_NUMBER }, (_, i) => String(i + 1));

interface ProfileFieldsProps {
  profile?: Signal<Profile>;
  model?: CarModel;
  /** The number that a room has given, to a player who has chosen none. */
  givenNumber?: number;
}

export function ProfileFields({
  profile = ownProfile,
  model = DEFAULT_CAR,
  givenNumber = 1,
}: ProfileFieldsProps): JSX.Element {
  const group = useId();
  const earned = useCareer().latest?.patterns ?? [];
  const { name, colour, number = givenNumber, pattern = patternFor(number) } = profile.value;
  const change = (to: Partial<Profile>): void => void (profile.value = { ...profile.value, ...to });
  // What is being typed may be blank or end in a space; the profile keeps the last good name.
  const [draft, setDraft] = useState<string>();

  function rename(text: string): void {
    setDraft(text);
    change({ name: cleanText(text) || name });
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
      <LiveryPicture {...{ model, colour, pattern, number }} />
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
            onChange={() => change({ colour: livery })}
          />
        ))}
      </div>
      <div class="livery-fields">
        <Select
          label="Pattern"
          options={[...new Set([...PATTERNS, ...(profile === ownProfile ? earned : []), pattern])]}
          value={pattern}
          onChange={(to) => change({ pattern: to })}
        />
        <Select
          label="Number"
          options={NUMBERS}
          value={String(number)}
          onChange={(to) => change({ number: Number(to), pattern })}
        />
      </div>
    </div>
  );
}
