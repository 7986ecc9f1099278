import type { Theme } from '../../../shared/src/world/theme.ts';
import { loadThemes, ThemeError } from '../store/themes.ts';
import { CommandError } from './exit.ts';

/** A built-in theme or one in the data folder. */
export async function loadTheme(name: string, dataDir: string): Promise<Theme> {
  const themes = await loadThemes(dataDir).catch((error: unknown) => {
    throw error instanceof ThemeError ? new CommandError(error.message) : error;
  });
  const theme = themes.get(name);
  if (theme) return theme;
  throw new CommandError(`there is no theme "${name}". Use one of: ${[...themes.keys()].join(', ')}.`);
}
