import type { Theme } from '../../../shared/src/world/theme.ts';
import { loadThemes, ThemeError } from '../store/themes.ts';
import { CommandError } from './exit.ts';

/** A built-in theme or one in the data folder, or failing those one of `others`. */
export async function loadTheme(name: string, dataDir: string, others: readonly Theme[] = []): Promise<Theme> {
  const loaded = await loadThemes(dataDir).catch((error: unknown) => {
    throw error instanceof ThemeError ? new CommandError(error.message) : error;
  });
  const themes = [...loaded.values(), ...others];
  const theme = themes.find((one) => one.name === name);
  if (theme) return theme;
  const names = new Set(themes.map((one) => one.name));
  throw new CommandError(`there is no theme "${name}". Use one of: ${[...names].join(', ')}.`);
}
