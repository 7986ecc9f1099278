import { afterEach, beforeEach, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DataFileError, loadThemes } from '../../../../server/src/store/data-files.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { themeSchema } from '../../../../shared/src/world/theme.ts';

const VERSION_1 = readFileSync(join(import.meta.dirname, '../../../fixtures/themes/version-1.json'), 'utf8');

let dataDir: string;
beforeEach(() => {
  dataDir = mkdtempSync(join(tmpdir(), 'hairpin-themes-'));
  mkdirSync(join(dataDir, 'themes'));
});
afterEach(() => rmSync(dataDir, { recursive: true }));

const drop = (content: string | Buffer, name = 'mine.json') => writeFileSync(join(dataDir, 'themes', name), content);

function withField(path: string, value: unknown): string {
  const theme = JSON.parse(VERSION_1);
  const keys = path.split('.');
  keys.slice(0, -1).reduce((part, key) => part[key], theme)[keys.at(-1)!] = value;
  return JSON.stringify(theme);
}

test('the built-in themes follow the schema, and between them use every light', () => {
  for (const theme of BUILTIN_THEMES) expect(themeSchema.parse(theme)).toEqual(theme);
  expect(new Set(BUILTIN_THEMES.map(({ light }) => light.time))).toEqual(new Set(['day', 'dusk', 'night']));
});

test('without a themes folder there are the built-in ones', async () => {
  const names = [...(await loadThemes(join(dataDir, 'absent'))).keys()];
  expect(names).toEqual(expect.arrayContaining(['hill', 'desert', 'canyon', 'mountain', 'snow', 'lava']));
});

test.each([
  ['UTF-8', Buffer.from(VERSION_1)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${VERSION_1}`)],
  ['UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le').swap16()],
])('a version 1 file in %s adds a theme', async (_, bytes) => {
  drop(bytes);
  drop('not a theme', 'notes.txt');
  drop('not a theme', '._mine.json');
  expect((await loadThemes(dataDir)).get('autumn')).toEqual(JSON.parse(VERSION_1));
});

test('a file may replace a built-in theme, but not another file', async () => {
  drop(withField('name', 'hill'));
  expect((await loadThemes(dataDir)).get('hill')!.surfaces.road.friction).toBe(0.9);
  drop(withField('name', 'hill'), 'other.json');
  await expect(loadThemes(dataDir)).rejects.toThrow(/other\.json: name "hill" is already used by .*mine\.json/);
});

test.each([
  ['surfaces.road.friction must be a number from 0.7 to 1.05, not 0.2', withField('surfaces.road.friction', 0.2)],
  ['palette.foliage[1] must be a colour such as "#4f8a3d", not "red"', withField('palette.foliage.1', 'red')],
  ['landform must be one of city, desert, hill, mountain, not "moon"', withField('landform', 'moon')],
  ['light.sun is missing', withField('light.sun', undefined)],
  ['light.color is not a field of a theme', withField('light.color', '#ffffff')],
  ['version must be 1', '{"version": 2}'],
  ['the theme must be an object', '[]'],
  ['is not valid JSON', '{"version": 1,'],
  ['is not Unicode text', Buffer.from(VERSION_1, 'latin1')],
  ['is larger than 64 kB', VERSION_1.padEnd(70_000)],
])('a bad file is refused: %s', async (message, content) => {
  drop(content);
  await expect(loadThemes(dataDir)).rejects.toThrow(`mine.json: ${message}`);
});

test('any value in any field is read or refused in one line', async () => {
  const fields = [
    'name',
    'title',
    'terrain',
    'terrain.liquid',
    'terrain.noise.octaves',
    'palette.kerb',
    'props.forests',
    'props.scattered.0',
  ];
  await fc.assert(
    fc.property(fc.constantFrom(...fields), fc.jsonValue(), async (field, value) => {
      drop(withField(field, value));
      const outcome = await loadThemes(dataDir).catch((error) => error);
      if (outcome instanceof DataFileError)
        expect(outcome.message).toMatch(new RegExp(`^.*mine\\.json: ${field.split('.')[0]}.*$`));
      else expect(outcome.size).toBeGreaterThanOrEqual(BUILTIN_THEMES.length);
    }),
  );
});

test('a file with damaged bytes is read or refused in one line', async () => {
  const damage = fc.array(fc.tuple(fc.nat(VERSION_1.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(damage, fc.option(fc.nat(VERSION_1.length), { freq: 2 }), async (changes, cutAt) => {
      const bytes = Buffer.from(VERSION_1);
      for (const [at, byte] of changes) bytes[at] = byte;
      drop(bytes.subarray(0, cutAt ?? undefined));
      const outcome = await loadThemes(dataDir).catch((error) => error);
      if (outcome instanceof DataFileError) expect(outcome.message).toMatch(/^\P{Cc}*mine\.json: \P{Cc}+$/u);
      else expect(outcome.size).toBeGreaterThanOrEqual(BUILTIN_THEMES.length);
    }),
  );
});
