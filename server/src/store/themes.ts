import { BUILTIN_THEMES } from '../../../shared/src/world/builtin-themes.ts';
import { themeSchema, type Theme } from '../../../shared/src/world/theme.ts';
import { loadDataFiles } from './data-files.ts';

/** The built-in themes and those in `dataDir`/themes, by name. A file with a built-in theme's name replaces it. */
export function loadThemes(dataDir?: string): Promise<ReadonlyMap<string, Theme>> {
  return loadDataFiles({ noun: 'theme', schema: themeSchema, builtin: BUILTIN_THEMES }, dataDir);
}
