import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';
import { BUILTIN_CARS, BUILTIN_CARS_BY_NAME } from '../../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import { carSchema } from '../../../shared/src/cars/car-schema.ts';
import { BUILTIN_THEMES } from '../../../shared/src/world/builtin-themes.ts';
import { themeSchema, type Theme } from '../../../shared/src/world/theme.ts';

const MOST_BYTES = 64 * 1024;
const MOST_FILES = 200;
const MOST_FAULTS_SHOWN = 3;

/** An owner's file that cannot be used. The message is one line, which names the file and the field. */
export class DataFileError extends Error {
  constructor(path: string, fault: string) {
    super(`${path}: ${fault}`.replace(/[\s\p{Cc}]+/gu, ' '));
  }
}

/** What an owner can add to, with files in a folder of the data folder that is named for the noun's plural. */
interface Kind<Item> {
  noun: string;
  schema: z.ZodType<Item>;
  builtin: readonly Item[];
}

/** A built-in car cannot be replaced, as its records would then be another car's. */
const ownCarSchema = carSchema.refine(({ name }) => !BUILTIN_CARS_BY_NAME.has(name), {
  path: ['name'],
  error: 'must differ from every built-in car’s',
});

/** The built-in cars and those in `dataDir`/cars, by name. */
export function loadCars(dataDir?: string): Promise<ReadonlyMap<string, CarModel>> {
  return loadDataFiles({ noun: 'car', schema: ownCarSchema, builtin: BUILTIN_CARS }, dataDir);
}

/** The built-in themes and those in `dataDir`/themes, by name. A file with a built-in theme's name replaces it. */
export function loadThemes(dataDir?: string): Promise<ReadonlyMap<string, Theme>> {
  return loadDataFiles({ noun: 'theme', schema: themeSchema, builtin: BUILTIN_THEMES }, dataDir);
}

/** The built-in items and the owner's, by name. */
async function loadDataFiles<Item extends { name: string }>(
  kind: Kind<Item>,
  dataDir?: string,
): Promise<ReadonlyMap<string, Item>> {
  const items = new Map(kind.builtin.map((item) => [item.name, item]));
  const pathsByName = new Map<string, string>();
  for (const path of dataDir === undefined ? [] : await listFiles(join(dataDir, `${kind.noun}s`), kind.noun)) {
    const item = parse(kind, path, await readText(path));
    const other = pathsByName.get(item.name);
    if (other) throw new DataFileError(path, `name "${item.name}" is already used by ${other}.`);
    pathsByName.set(item.name, path);
    items.set(item.name, item);
  }
  return items;
}

async function listFiles(folder: string, noun: string): Promise<string[]> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw new DataFileError(folder, `cannot be read as a folder (${error.code}).`);
  });
  // Editors and macOS leave hidden files beside the real ones.
  const files = names.filter((name) => /^[^.].*\.json$/i.test(name)).sort();
  if (files.length > MOST_FILES) throw new DataFileError(folder, `holds more than ${MOST_FILES} ${noun}s.`);
  return files.map((name) => join(folder, name));
}

async function readText(path: string): Promise<string> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw new DataFileError(path, `cannot be read (${error.code}).`);
  };
  const file = await stat(path).catch(refuse);
  if (!file.isFile()) throw new DataFileError(path, 'is not a file.');
  if (file.size > MOST_BYTES) throw new DataFileError(path, `is larger than ${MOST_BYTES / 1024} kB.`);
  const bytes = await readFile(path).catch(refuse);
  // JSON starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new DataFileError(path, 'is not Unicode text. Save it as UTF-8.');
  }
}

function parse<Item>({ noun, schema }: Kind<Item>, path: string, text: string): Item {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new DataFileError(path, `is not valid JSON: ${(error as SyntaxError).message}.`);
  }
  const { data, error } = schema.safeParse(json, { reportInput: true });
  if (!error) return data;
  // In a file of another version every other fault is beside the point.
  const wrongVersion = error.issues.filter((issue) => issue.path[0] === 'version');
  const faults = (wrongVersion.length > 0 ? wrongVersion : error.issues).map((issue) => describeFault(issue, noun));
  const hidden = faults.length - MOST_FAULTS_SHOWN;
  throw new DataFileError(
    path,
    `${faults.slice(0, MOST_FAULTS_SHOWN).join('; ')}${hidden > 0 ? `; and ${hidden} more` : ''}.`,
  );
}

function describeFault(issue: z.core.$ZodIssue, noun: string): string {
  const fieldAt = (path: readonly PropertyKey[]): string =>
    path
      .map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key).slice(0, 40)}`))
      .join('');
  const field = fieldAt(issue.path) || `the ${noun}`;
  if (issue.code === 'unrecognized_keys')
    return `${fieldAt([...issue.path, issue.keys[0]])} is not a field of a ${noun}`;
  if (issue.input === undefined) return `${field} is missing`;
  const found = typeof issue.input === 'object' ? '' : `, not ${JSON.stringify(issue.input).slice(0, 40)}`;
  if (issue.message.startsWith('must')) return `${field} ${issue.message}${found}`;
  if (issue.code === 'invalid_value') return `${field} must be one of ${issue.values.join(', ')}${found}`;
  if (issue.code === 'invalid_type') return `${field} must be an ${issue.expected}${found}`;
  if (issue.code === 'too_big') return `${field} must have at most ${issue.maximum} entries`;
  return `${field}: ${issue.message}`;
}
