import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { DataFileError, loadCars } from '../../../../server/src/store/data-files.ts';
import { BUILTIN_CARS } from '../../../../shared/src/cars/builtin-cars.ts';
import { carSchema } from '../../../../shared/src/cars/car-schema.ts';
import { temporaryFolder } from '../../../support/server.ts';

const TEXT = readFileSync(join(import.meta.dirname, '../../../fixtures/cars/version-1.json'), 'utf8');
const MUSCLE = JSON.parse(TEXT);

async function load(contents: string | Buffer) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'cars'));
  writeFileSync(join(folder, 'cars/mine.json'), contents);
  return loadCars(folder).finally(() => rmSync(folder, { recursive: true }));
}

test.each(BUILTIN_CARS)('the built-in $name passes the checks on an owner’s car', (car) => {
  expect(carSchema.parse(car)).toEqual(car);
});

test.each([
  ['as it is', TEXT],
  ['with a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
])('a version 1 car opens %s, beside the built-in ones', async (_name, contents) => {
  const cars = await load(contents);
  expect([...cars.keys()]).toEqual(['kart', 'touring', 'rally', 'formula', 'muscle']);
  expect(cars.get('muscle')).toEqual(MUSCLE);
});

test.each([
  [{ gripMs2: 40 }, 'gripMs2 must be a number from 11 to 19, not 40'],
  [{ massKg: undefined }, 'massKg is missing'],
  [{ gears: 2.5 }, 'gears must be a whole number from 1 to 8, not 2.5'],
  [{ body: 'bus' }, 'body must be one of kart, saloon, hatchback, single-seater, not "bus"'],
  [{ turbo: true }, 'turbo is not a field of a car'],
  [{ powerKw: 20 }, 'powerKw must give 70 to 400 W for each kg of massKg'],
  [{ dragAreaM2: 0.2 }, 'dragAreaM2 must give 25 to 75 m/s as the top speed'],
  [{ name: 'formula' }, 'name must differ from every built-in car’s'],
  [{ version: 2 }, 'version must be 1 (update Hairpin to read a newer car)'],
])('%j is refused by name', async (change, fault) => {
  await expect(load(JSON.stringify({ ...MUSCLE, ...change }))).rejects.toThrow(`mine.json: ${fault}`);
});

test('any value in any field gives a car, or a message that names the field', async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(MUSCLE)), fc.jsonValue({ maxDepth: 1 }), async (field, value) => {
      const outcome = await load(JSON.stringify({ ...MUSCLE, [field]: value })).catch((error) => error);
      if (outcome instanceof DataFileError) expect(outcome.message).toMatch(new RegExp(`${field}|must give`));
      else expect(outcome.size).toBe(BUILTIN_CARS.length + 1);
    }),
    { numRuns: 60 },
  );
});
