import type { Theme } from '../../../shared/src/world/theme.ts';
import { loadThemes } from '../store/themes.ts';
import { findNamed } from './find-named.ts';

/** A built-in theme or one in the data folder. */
export function loadTheme(name: string, dataDir: string): Promise<Theme> {
  return findNamed('theme', name, loadThemes(dataDir));
}
