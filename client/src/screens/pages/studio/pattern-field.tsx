import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { StreetPattern } from '../../../../../shared/src/track/world-options.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Select } from '../../blocks/ui/fields.tsx';
import { drawnStreets, isPatternDrawn, removeStreet, sketch, startStreet } from './street-tool.ts';
import { changeWorld } from './world-editing.ts';

type Choice = StreetPattern | 'any';

const TITLES: Record<Choice, string> = {
  any: 'Any',
  cross: 'Cross',
  'double-cross': 'Double cross',
  'skewed-cross': 'Skewed cross',
  'skewed-double-cross': 'Skewed double cross',
  y: 'Y',
  'double-y': 'Double Y',
  ring: 'Ring',
  drawn: 'Drawn by you',
};
const CHOICES = Object.entries(TITLES).map(([value, label]) => ({ value: value as Choice, label }));

/** The pattern of the main streets, and the buttons for drawing them. */
export function PatternField({ pattern }: { pattern: StreetPattern | undefined }): JSX.Element {
  const isDrawn = isPatternDrawn.value || sketch.value !== undefined;
  useEffect(() => () => void (sketch.value = undefined), []);

  function choose(choice: Choice): void {
    sketch.value = undefined;
    if (choice === 'drawn' && drawnStreets.value.length === 0) startStreet();
    else changeWorld({ city: choice === 'any' ? { pattern: undefined, drawn: undefined } : { pattern: choice } });
  }

  return (
    <>
      <Select label="Pattern" options={CHOICES} value={isDrawn ? 'drawn' : (pattern ?? 'any')} onChange={choose} />
      {isDrawn && (
        <div class="studio-pair">
          <Button size="small" icon="pencil" unavailable={sketch.value !== undefined} onClick={startStreet}>
            Add street
          </Button>
          <Button size="small" disabled={drawnStreets.value.length === 0} onClick={removeStreet}>
            Remove last
          </Button>
        </div>
      )}
    </>
  );
}
