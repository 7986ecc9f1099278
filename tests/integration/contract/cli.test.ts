import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { hairpin } from '../../support/cli.ts';
import { temporaryFolder } from '../../support/server.ts';
import { circleData, ovalData } from '../../support/tracks.ts';
import { fieldsOf, having, RESULT, TRACK, under, VERDICT, words } from './lists.ts';

const GENERATOR_FLAGS = `--seed --method --difficulty --length --width --direction --points --stability --theme
  circuit radial easy medium hard clockwise anticlockwise
  --style grand-prix street kart rally speedway --bridge --rich-in hairpin chicane slow sweeper --passing-places`;

const COMMANDS = {
  serve: `--port --host --data --log-level --drain-seconds --trust-proxy --database-url --redis-url --name --max-rooms
    --max-rooms-per-address --max-sockets-per-address --max-requests-per-minute --max-joins-per-minute
    --max-stored-mb-per-day --max-store-mb --lan --public-url --chat HAIRPIN_PUBLIC_URL HAIRPIN_CHAT
    HAIRPIN_PORT HAIRPIN_HOST HAIRPIN_DATA HAIRPIN_LOG_LEVEL HAIRPIN_DRAIN_SECONDS HAIRPIN_TRUST_PROXY DATABASE_URL
    REDIS_URL HAIRPIN_NAME HAIRPIN_MAX_ROOMS HAIRPIN_MAX_ROOMS_PER_ADDRESS HAIRPIN_MAX_SOCKETS_PER_ADDRESS
    HAIRPIN_MAX_REQUESTS_PER_MINUTE HAIRPIN_MAX_JOINS_PER_MINUTE HAIRPIN_MAX_STORED_MB_PER_DAY HAIRPIN_MAX_STORE_MB`,
  generate: `${GENERATOR_FLAGS} --format json csv svg png --count --out --data`,
  range: `${GENERATOR_FLAGS} --count --out --data`,
  validate: '--json --data',
  import: '--scale --length --width --pick --theme --data',
  export: '--format torcs geojson csv svg png json',
  race: `--bots --laps --skill novice club pro expert mixed matched --grid reverse points qualifying --seed --json --data
    --car kart touring rally formula --weather dry wet changing --mode race  endurance party elimination --reverse --mirror`,
  line: '--margin --data --car',
  world: `--theme --seed --format json svg png --data --city-pattern --city-drawn --city-size --city-complexity --city-variation
    --city-connectivity --city-snap --city-districts --city-landmarks --city-storeys --paddock-count --paddock-smallest
    --paddock-largest --paddock-spacing --paddock-seed`,
  env: '--data',
  backup: '--data',
  'remove track': '--data --database-url',
  'remove name': '--data --database-url',
  'remove record': '--data --database-url',
};

const WORLD = `${under('props', 'kind x y radiusM heading lengthM widthM heightM variant spansRoad')}
  ${under('city', 'nodes streets mainStreets pattern junctions markings limits blocks lots districts buildings landmarks')}
  ${under('paddock', 'rooms links lanes garages doors walls furniture grounds entrance gate access flight')}
  ${under('paddock.rooms', 'kind x y heading lengthM widthM')}`;

const folder = temporaryFolder();
const files = { OVAL: ovalData(200, 30), TIGHT: circleData(20) };
for (const [name, track] of Object.entries(files)) writeFileSync(join(folder, name), JSON.stringify(track));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(Object.entries(COMMANDS))('hairpin %s has its flags', async (command, flags) => {
  const { stdout } = await hairpin(...words(command), '--help');
  expect(stdout.split(/[^\w-]+/)).toEqual(having(flags));
});

test.each([
  ['generate --seed a', 0, TRACK],
  ['import OVAL', 0, TRACK],
  ['export OVAL --format geojson', 0, 'features.geometry.coordinates'],
  ['validate OVAL --json', 0, VERDICT],
  ['validate TIGHT --json', 1, under('reasons', 'code message x y distanceM')],
  ['race OVAL --bots 1 --laps 1 --json', 0, under('results', `${RESULT} name skill temperament`)],
  ['world OVAL --theme city', 0, WORLD],
])('hairpin %s exits with %i and prints its fields', async (command, exitCode, fields) => {
  const { code, stdout } = await hairpin(...words(command).map((word) => (word in files ? join(folder, word) : word)));
  expect([code, fieldsOf(JSON.parse(stdout))]).toEqual([exitCode, having(fields)]);
});
