import type { JSX } from 'preact';
import { COMPOUNDS, type Compound, type Tyres } from '../../../../../shared/src/physics/compounds.ts';
import { Segmented } from '../../blocks/ui/fields.tsx';

const NOTES: Record<Compound | 'auto', string> = {
  auto: 'Your crew picks for the forecast.',
  soft: 'The quickest in the dry, and the first to wear out.',
  hard: 'A little slower, and they last nearly twice as long.',
  wet: 'Far quicker in the rain. A dry road ruins them.',
};

interface TyreChoiceProps {
  label: string;
  /** Empty for the crew's choice. */
  value: Tyres;
  hasAuto?: boolean;
  onChange: (tyres: Compound | 'auto') => void;
}

export function TyreChoice({ label, value, hasAuto, onChange }: TyreChoiceProps): JSX.Element {
  const options = hasAuto ? (['auto', ...COMPOUNDS] as const) : COMPOUNDS;
  return <Segmented {...{ label, options, onChange }} value={value || 'auto'} note={NOTES[value || 'auto']} />;
}
