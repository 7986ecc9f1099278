import { STYLE_NAMES, styleNamed } from '../../../../../shared/src/styles/builtin-styles.ts';
import type { CornerKind } from '../../../../../shared/src/styles/style.ts';
import type { Flip } from '../../../../../shared/src/track/flips.ts';

export const STYLE_OPTIONS = STYLE_NAMES.map((value) => ({ value, label: styleNamed(value).title }));

export const CORNER_NAMES: Record<CornerKind, string> = {
  hairpin: 'hairpins',
  chicane: 'chicanes',
  slow: 'slow corners',
  sweeper: 'fast bends',
};

export const FLIP_LABELS: Record<Flip, string> = { reverse: 'Reverse', mirror: 'Mirror' };
