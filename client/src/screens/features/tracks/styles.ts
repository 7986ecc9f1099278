import { styleNamed } from '../../../../../shared/src/styles/builtin-styles.ts';
import { STYLE_NAMES } from '../../../../../shared/src/styles/names.ts';

export const STYLE_OPTIONS = STYLE_NAMES.map((value) => ({ value, label: styleNamed(value).title }));
