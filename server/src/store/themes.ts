import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';
import { BUILTIN_THEMES } from '../../../shared/src/world/builtin-themes.ts';
import { themeSchema, type Theme } from '../../../shared/src/world/theme.ts';

const MOST_THEME_BYTES = 64 * 1024;
const MOST_THEME_FILES = 200;
const MOST_FAULTS_SHOWN = 3;

/** A theme file that cannot be used. The message is one line, which names the file and the field. */
export class ThemeError extends Error {
  constructor(path: string, fault: string) {
    super(`${path}: ${fault}`.replace(/[\s\p{Cc}]+/gu, ' '));
  }
}

/** The built-in themes and those in `dataDir`/themes, by name. A file with a built-in theme's name replaces it. */
export async function loadThemes(dataDir?: string): Promise<ReadonlyMap<string, Theme>> {
  const themes = new Map(BUILTIN_THEMES.map((theme) => [theme.name, theme]));
  const pathsByName = new Map<string, string>();
  for (const path of dataDir === undefined ? [] : await listThemeFiles(join(dataDir, 'themes'))) {
    const theme = parseTheme(path, await readText(path));
    const other = pathsByName.get(theme.name);
    if (other) throw new ThemeError(path, `name "${theme.name}" is already used by ${other}.`);
    pathsByName.set(theme.name, path);
    themes.set(theme.name, theme);
  }
  return themes;
}

async function listThemeFiles(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw new ThemeError(folder, `cannot be read as a folder (${error.code}).`);
  });
  // Editors and macOS leave hidden files beside the real ones.
  const files = names.filter((name) => /^[^.].*\.json$/i.test(name)).sort();
  if (files.length > MOST_THEME_FILES) throw new ThemeError(folder, `holds more than ${MOST_THEME_FILES} themes.`);
  return files.map((name) => join(folder, name));
}

async function readText(path: string): Promise<string> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw new ThemeError(path, `cannot be read (${error.code}).`);
  };
  const file = await stat(path).catch(refuse);
  if (!file.isFile()) throw new ThemeError(path, 'is not a file.');
  if (file.size > MOST_THEME_BYTES) throw new ThemeError(path, `is larger than ${MOST_THEME_BYTES / 1024} kB.`);
  const bytes = await readFile(path).catch(refuse);
  // JSON starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new ThemeError(path, 'is not Unicode text. Save it as UTF-8.');
  }
}

function parseTheme(path: string, text: string): Theme {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new ThemeError(path, `is not valid JSON: ${(error as SyntaxError).message}.`);
  }
  const { data, error } = themeSchema.safeParse(json, { reportInput: true });
  if (data) return data;
  // In a file of another version every other fault is beside the point.
  const wrongVersion = error.issues.filter((issue) => issue.path[0] === 'version');
  const faults = (wrongVersion.length > 0 ? wrongVersion : error.issues).map(describeFault);
  const hidden = faults.length - MOST_FAULTS_SHOWN;
  throw new ThemeError(
    path,
    `${faults.slice(0, MOST_FAULTS_SHOWN).join('; ')}${hidden > 0 ? `; and ${hidden} more` : ''}.`,
  );
}

function describeFault(issue: z.core.$ZodIssue): string {
  const fieldAt = (path: readonly PropertyKey[]): string =>
    path
      .map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key).slice(0, 40)}`))
      .join('');
  const field = fieldAt(issue.path) || 'the theme';
  if (issue.code === 'unrecognized_keys') return `${fieldAt([...issue.path, issue.keys[0]])} is not a field of a theme`;
  if (issue.input === undefined) return `${field} is missing`;
  const found = typeof issue.input === 'object' ? '' : `, not ${JSON.stringify(issue.input).slice(0, 40)}`;
  if (issue.message.startsWith('must')) return `${field} ${issue.message}${found}`;
  if (issue.code === 'invalid_value') return `${field} must be one of ${issue.values.join(', ')}${found}`;
  if (issue.code === 'invalid_type') return `${field} must be an ${issue.expected}${found}`;
  if (issue.code === 'too_big') return `${field} must have at most ${issue.maximum} entries`;
  return `${field}: ${issue.message}`;
}
