// Twelve bots for three laps on 200 generated tracks, and on the real circuits if CIRCUITS_DIR names their folder.
import { optimiseLine } from '../../shared/src/bots/racing-line.ts';
import { SKILLS } from '../../shared/src/bots/skills.ts';
import {
  chargeRace,
  generatedTrack,
  isEasyOrMedium,
  mixedRace,
  newcomerRun,
  paceOf,
  tally,
  type LinedTrack,
} from '../support/bot-races.ts';
import { realCircuits } from '../support/real-circuits.ts';
import { cpuMs, percentile, report } from './report.ts';

const GENERATED_TRACKS = 200;

function measure(title: string, linedTracks: LinedTrack[]): void {
  console.log(` ${linedTracks.length} ${title}`);
  const mixed = linedTracks.map((lined, i) => mixedRace(lined, `mixed-${i}`));
  const charges = linedTracks.map((lined, i) => chargeRace(lined, `charge-${i}`));
  const totals = tally([...mixed, ...charges]);
  report('cars that did not finish', totals.unfinished, '', { atMost: 0 });
  report('resets', totals.resetsPer100Laps, '/100 laps', { atMost: 1 });
  report('time off the road', 100 * totals.offRoadShare, '%', { atMost: 1 });
  report('knocks, for each car in one', totals.knocksPer100Laps, '/100 laps');
  report('knocks above 5 m/s', totals.hardKnocksPer100Laps, '/100 laps');
  const podiums = charges.filter(({ position }) => position <= 3).length;
  report('expert from last to the top three', (100 * podiums) / linedTracks.length, '%', { atLeast: 80 });

  const paces = linedTracks.map((lined, i) => SKILLS.map((skill) => paceOf(lined, skill, `pace-${i}`)));
  const overIdeal = (skill: number) => paces.map((pace) => 100 * (pace[skill] - 1));
  SKILLS.forEach((skill, i) => report(`${skill} over the ideal lap, median`, percentile(overIdeal(i), 0.5), '%'));
  report('expert over the ideal lap, worst', Math.max(...overIdeal(SKILLS.indexOf('expert'))), '%', { atMost: 4 });
  const disordered = paces.filter((pace) => pace.some((ratio, i) => i > 0 && !(ratio < pace[i - 1])));
  report('tracks with the skills out of order', disordered.length, '', { atMost: 0 });

  const lineMs = linedTracks.slice(0, 25).map(({ track }) => (5000 * cpuMs(() => optimiseLine(track))) / track.lengthM);
  report('racing line, slowest for each 5 km', Math.max(...lineMs), 'ms', { atMost: 1000 });
}

const generated = Array.from({ length: GENERATED_TRACKS }, (_, i) => generatedTrack(i));
measure('generated tracks', generated);

const byKeys = generated.filter((_, i) => isEasyOrMedium(i)).map((lined, i) => newcomerRun(lined, `keys-${i}`));
const percentWhere = (holds: (run: (typeof byKeys)[number]) => boolean) =>
  (100 * byKeys.filter(holds).length) / byKeys.length;
report(
  'on/off keys, 200 ms late: clean on easy and medium tracks',
  percentWhere(({ isClean }) => isClean),
  '%',
  { atLeast: 100 },
);
report(
  'on/off keys, 200 ms late: ahead of the novice',
  percentWhere(({ overNovice }) => overNovice < 1),
  '%',
);

const real = realCircuits();
if (real.length > 0) measure('real circuits', real);
