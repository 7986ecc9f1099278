import type { JSX } from 'preact';
import type { Compound } from '../../../../../shared/src/physics/compounds.ts';
import './pits.css';

export const COMPOUND_TITLES: Record<Compound, string> = { soft: 'Soft', hard: 'Hard', wet: 'Wet' };

/** A ring of the compound's colour round its initial. */
export function TyreMark({ tyres }: { tyres: Compound }): JSX.Element {
  const label = `${COMPOUND_TITLES[tyres]} tyres`;
  return (
    <span class="tyre-mark" data-tyres={tyres} role="img" aria-label={label} title={label}>
      {label[0]}
    </span>
  );
}
