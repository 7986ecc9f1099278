// A driver who uses items races eleven bots through a proxy that adds 150 ms, beside one in a plain race.
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { spawnServer, storeTrack } from '../support/server.ts';
import { driveLap, type Sample } from './netcode-driver.ts';
import { percentile, report } from './report.ts';

const LINK = { roundTripMs: 150, jitterMs: 30, bots: 11 };

const server = await spawnServer();
try {
  const trackId = await storeTrack(server.url, generateTrack({ seed: 'netcode' }).track);
  const race = (mode: string) => driveLap(server.url, trackId, { ...LINK, settings: { mode, laps: 3, skill: 'pro' } });
  const [plain, ...parties] = await Promise.all(['race', 'party', 'party', 'party'].map(race));
  const samples = parties.flatMap((party) => party.samples);
  const errorCm = (some: Sample[], share: number) =>
    100 *
    percentile(
      some.map(({ ownErrorM }) => ownErrorM),
      share,
    );

  report('download in a plain race', plain.bytesPerS / 1000, 'kB/s');
  report(
    'download in a party race, worst of three',
    Math.max(...parties.map(({ bytesPerS }) => bytesPerS)) / 1000,
    'kB/s',
    { atMost: 10 },
  );
  report('own car in a plain race, p95 error', errorCm(plain.samples, 0.95), 'cm');
  for (const effect of ['boost', 'spin'] as const) {
    const during = samples.filter(({ itemEffect }) => itemEffect === effect);
    report(`own car in a ${effect}: seconds seen`, during.length / 60, 's', { atLeast: 1 });
    report(`own car in a ${effect}, median error`, errorCm(during, 0.5), 'cm', { atMost: 5 });
    report(`own car in a ${effect}, p95 error`, errorCm(during, 0.95), 'cm', { atMost: 50 });
  }
  report(
    'rivals in a party race, p95 error',
    percentile(
      samples.flatMap(({ rivalErrorsM }) => rivalErrorsM),
      0.95,
    ),
    'm',
    { atMost: 1 },
  );
} finally {
  await server.close();
}
