// Real SDK clients run the page's network code through a loopback proxy that adds delay and jitter.
import { generateTrack } from '../../server/src/index.ts';
import { BUILTIN_CARS } from '../../shared/src/cars/builtin-cars.ts';
import { spawnServer, storeTrack } from '../support/server.ts';
import { driveLap, UPSET_AT_S, UPSET_S, type Conditions, type Sample } from './netcode-driver.ts';
import { percentile, report } from './report.ts';

const RECOVERY_S = 2;

const server = await spawnServer();
try {
  const trackId = await storeTrack(server.url, generateTrack({ seed: 'netcode' }).track);
  const lap = (conditions: Conditions) => driveLap(server.url, trackId, conditions);
  const links = [50, 150, 300].map((roundTripMs) => ({ roundTripMs, jitterMs: roundTripMs / 5 }));
  const typical = links[1];
  // A few at a time, as the clients share this process and must not delay each other.
  const [baseline, ...alone] = await Promise.all([{ roundTripMs: 0, jitterMs: 0 }, ...links].map(lap));
  const inTraffic = await Promise.all(links.map((link) => lap({ ...link, bots: 11 })));
  const withKeys = await Promise.all(links.map((link) => lap({ ...link, keyRivals: 2 })));
  const [displays, upsets] = await Promise.all([
    Promise.all([30, 144].map((displayHz) => lap({ ...typical, displayHz }))),
    Promise.all((['stall', 'hidden'] as const).map((upset) => lap({ ...typical, upset }))),
  ]);
  const withStops = await Promise.all(
    BUILTIN_CARS.map(({ name }) =>
      lap({ ...typical, settings: { car: name, mode: 'endurance', weather: 'changing', laps: 2 } }),
    ),
  );

  const ownErrorCm = (samples: Sample[]) =>
    100 *
    percentile(
      samples.map((sample) => sample.ownErrorM),
      0.99,
    );
  const leadMs = (samples: Sample[]) =>
    percentile(
      samples.map((sample) => sample.leadMs),
      0.5,
    );

  links.forEach((link, i) => {
    const name = `${link.roundTripMs} ± ${link.jitterMs} ms`;
    const target = (atMost: number) => (link === typical ? { atMost } : undefined);
    const rivalErrorsM = inTraffic[i].samples.flatMap((sample) => sample.rivalErrorsM);
    report(`${name}: own car in clear air, p99 error`, ownErrorCm(alone[i].samples), 'cm', target(5));
    report(`${name}: rivals, p95 error`, percentile(rivalErrorsM, 0.95), 'm', target(1));
    const keyErrorsM = withKeys[i].samples.flatMap((sample) => sample.rivalErrorsM);
    report(`${name}: rivals with keys, p95 error`, percentile(keyErrorsM, 0.95), 'm', target(1));
    report(`${name}: lap against zero delay`, 100 * Math.abs(alone[i].lapS / baseline.lapS - 1), '%', target(1));
    report(`${name}: download with 12 cars`, inTraffic[i].bytesPerS / 1000, 'kB/s', { atMost: 8 });
  });
  BUILTIN_CARS.forEach(({ name }, i) => {
    const { samples } = withStops[i];
    report(`${name}, with rain and a stop: own car, p99 error`, ownErrorCm(samples), 'cm', { atMost: 5 });
    const inPits = samples.filter(({ isInPits }) => isInPits);
    report(`${name}, in the pit lane alone: own car, p99 error`, ownErrorCm(inPits), 'cm', { atMost: 5 });
  });
  [30, 144].forEach((hz, i) => {
    report(`${hz} Hz display: own car, p99 error`, ownErrorCm(displays[i].samples), 'cm', { atMost: 5 });
  });
  (['stall', 'hidden'] as const).forEach((upset, i) => {
    const { samples } = upsets[i];
    const before = samples.filter(({ timeS }) => timeS < UPSET_AT_S);
    const after = samples.filter(({ timeS }) => timeS > UPSET_AT_S + UPSET_S[upset] + RECOVERY_S);
    const name = `from ${RECOVERY_S} s after a ${UPSET_S[upset]} s ${upset === 'stall' ? 'stall' : 'hidden tab'}`;
    report(`${name}: own car, p99 error`, ownErrorCm(after), 'cm', { atMost: 5 });
    report(`${name}: added input delay`, leadMs(after) - leadMs(before), 'ms', { atMost: 17 });
  });
} finally {
  await server.close();
}
