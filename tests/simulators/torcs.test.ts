import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { number, paramsFile, section, text } from '../../shared/src/exporter/torcs/params-xml.ts';
import { trackToTorcs } from '../../shared/src/exporter/torcs/track-to-torcs.ts';
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { TAU } from '../../shared/src/geometry/scalar.ts';
import { STYLE_NAMES } from '../../shared/src/styles/builtin-styles.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { mirrored, reversed } from '../../shared/src/track/flips.ts';
import { trackFields } from '../../shared/src/track/track-data.ts';
import { blockData, ovalData, trackData } from '../support/tracks.ts';

const GAMES = '/usr/games';
/** Two of TORCS's robots, in the same car. One plans a racing line, and the other follows the middle. */
const ROBOTS = { berniw: 3, bt: 2 };

let home, dataDir, libDir, sharedDir;

function run(command, args) {
  const env = { PATH: `${process.env.PATH}:${GAMES}`, HOME: home, LD_LIBRARY_PATH: join(libDir, 'lib') };
  return execFileSync(command, args, { cwd: dataDir, env, encoding: 'utf8', stdio: 'pipe', timeout: 100_000 });
}

// Debian's `torcs` script only finds tracks in the system's folder, so races call the program behind it.
beforeAll(() => {
  home = mkdtempSync(join(tmpdir(), 'hairpin-torcs-'));
  const script = readFileSync(join(GAMES, 'torcs'), 'utf8');
  libDir = script.match(/^LIBDIR=(.*)$/m)[1].replace('${prefix}', '/usr');
  sharedDir = '/usr/share/games/torcs';
  dataDir = join(home, 'data');
  mkdirSync(join(dataDir, 'tracks', 'road'), { recursive: true });
  for (const name of readdirSync(sharedDir)) {
    if (name !== 'tracks') symlinkSync(join(sharedDir, name), join(dataDir, name));
  }
  mkdirSync(join(home, '.torcs'));
  run('bash', [join(libDir, 'setup_linux.sh'), join(home, '.torcs')]);
});

afterAll(() => rmSync(home, { recursive: true, force: true }));

function install(name, data) {
  const track = buildTrack(data);
  const folder = join(dataDir, 'tracks', 'road', name);
  mkdirSync(folder);
  writeFileSync(join(folder, `${name}.xml`), trackToTorcs(track));
  return { name, track, folder };
}

function expectClosedLap({ name, track, folder }) {
  // Despite its help, -i names the folder that holds NAME.xml, and -o the folder for the model.
  const report = run('xvfb-run', ['-a', 'trackgen', '-c', 'road', '-n', name, '-i', folder, '-z']);
  const figure = (label) => Number(report.match(new RegExp(`^${label} += (\\S+)`, 'm'))?.[1]);
  expect(Math.hypot(figure('Delta X'), figure('Delta Y'), figure('Delta Z'))).toBeLessThan(0.05);
  expect(Math.abs(figure('Delta Ang'))).toBeLessThan(1e-3);
  expect(Math.abs(figure('length') / track.lengthM - 1)).toBeLessThan(0.005);
  return report;
}

/** Races one robot in text mode. TORCS retires a car that is stuck or wrecked, so the race always ends. */
function race({ name }, robot, laps = 1) {
  const local = join(home, '.torcs');
  const raceName = `${name}-${robot}`;
  const [file, results] = [join(home, `${raceName}.xml`), join(local, 'results', raceName)];
  mkdirSync(results);
  const rules = [number('laps', laps), text('type', 'race')];
  writeFileSync(
    file,
    paramsFile(
      'Race',
      section('Header', text('name', 'Race')),
      section('Tracks', section('1', text('name', name), text('category', 'road'))),
      section('Races', section('1', text('name', 'Race'))),
      section('Race', ...rules, text('starting order', 'drivers list')),
      section('Drivers', section('1', text('module', robot), number('idx', ROBOTS[robot]))),
    ),
  );
  run(join(libDir, 'torcs-bin'), ['-l', local, '-L', libDir, '-D', dataDir, '-r', file]);
  const [, rank] = readFileSync(join(results, readdirSync(results)[0]), 'utf8').split('name="Rank"');
  const figure = (label) => Number(rank.match(new RegExp(`name="${label}" val="(.*?)"`))[1]);
  return { laps: figure('laps'), pitStops: figure('pits stops') };
}

function buildModel({ name, folder }, ...options) {
  run('xvfb-run', ['-a', 'trackgen', '-c', 'road', '-n', name, '-i', folder, '-o', folder, ...options]);
  return readFileSync(join(folder, `${name}.ac`), 'utf8');
}

const generated = (options) => generateTrack({ seed: 'torcs', ...options }).track;
const TRACKS = [
  ...STYLE_NAMES.map((style) => [style, () => generated({ style })]),
  ['bridge', () => generated({ bridge: true })],
  ['flipped', () => reversed(mirrored(generated({ style: 'kart', richIn: 'hairpin' })))],
  ['hairpins', () => trackFields({ ...ovalData(280, 6.3, 12), style: 'kart' })],
  [
    'snow',
    () =>
      trackFields({
        ...blockData('rally'),
        paving: [
          [0, 'asphalt'],
          [0.2, 'gravel'],
          [0.6, 'snow'],
        ],
      }),
  ],
];

describe.each(TRACKS)('the %s track', (name, dataOf) => {
  let installed;
  beforeAll(() => {
    installed = install(name, dataOf());
  });

  test('is closed and of our length for trackgen', () => {
    expectClosedLap(installed);
  });

  test.each(Object.keys(ROBOTS))('is lapped by %s', (robot) => {
    expect(race(installed, robot).laps).toBe(1);
  });

  test('gets a 3D model, whose textures all come with TORCS', () => {
    // Trackgen cannot lay terrain round a road that crosses itself.
    const model = buildModel(installed, ...(installed.track.bridges.length > 0 ? [] : ['-a']));
    const textures = new Set([...model.matchAll(/^texture "(.*?)"/gm)].map(([, file]) => file));
    expect(textures).toContain('tr-asphalt_nmm.rgb');
    expect(readdirSync(join(sharedDir, 'data', 'textures'))).toEqual(expect.arrayContaining([...textures]));
  });
});

const windingPoint = (angle) => {
  const radiusM = 3900 + 260 * Math.sin(11 * angle) + 30 * Math.sin(67 * angle);
  return [radiusM * Math.cos(angle), radiusM * Math.sin(angle)];
};

test.each([
  ['winding', trackData(Array.from({ length: 1500 }, (_, i) => windingPoint((TAU * i) / 1500)))],
  ['oval', ovalData(14_500, 120)],
])('the %s lap of nearly 30 km closes in float32, and is lapped', (name, data) => {
  const installed = install(name, data);
  expect(installed.track.lengthM).toBeGreaterThan(27_000);
  expectClosedLap(installed);
  expect(race(installed, 'bt').laps).toBe(1);
});

test('a robot that runs low on fuel stops in the pits and races on', () => {
  const result = race(install('pits', generated({})), 'bt', 70);
  expect(result.laps).toBe(70);
  expect(result.pitStops).toBeGreaterThan(0);
});

test('a name full of markup is read as it was typed', () => {
  const name = `<Côte> & "d'Or" ../%s`;
  const installed = install('named', { ...ovalData(), name });
  expect(expectClosedLap(installed)).toContain(`= ${name}\n`);
  expect(race(installed, 'bt').laps).toBe(1);
});
