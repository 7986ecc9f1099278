import type { Command } from 'commander';
import { buildLine, marginOf, optimiseLine } from '../../../shared/src/bots/racing-line.ts';
import { sampleEvenly } from '../../../shared/src/geometry/arc-length.ts';
import { closedSpline } from '../../../shared/src/geometry/spline.ts';
import { MAX_SIDE_M } from '../../../shared/src/track/files/limits.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import { dataOption, numberIn } from './arguments.ts';
import { carOption, loadCar } from './cars-and-themes.ts';
import { CommandError } from './exit.ts';
import { loadDrivableTrack } from './track-file.ts';

const SPACING_M = 5;

export function addCommand(program: Command): void {
  program
    .command('line')
    .description("print the racing line as x_m,y_m, a point about every 5 m, in the track's own coordinates")
    .argument('<track>', 'a CSV or JSON track file')
    .option(
      '--margin <metres>',
      "least distance from the road's edges (default: half the car and 0.2)",
      numberIn(0, MAX_SIDE_M),
    )
    .addOption(carOption())
    .addOption(dataOption())
    .action(async (path: string, { data, ...flags }: { margin?: number; car?: string; data: string }) => {
      const track = await loadDrivableTrack(path, data, ['no_start_straight']);
      const car = await loadCar(flags.car ?? track.style.car, data);
      const margin = flags.margin ?? marginOf(car);
      checkMargin(track, margin);
      const line = buildLine(track, optimiseLine(track, car, margin), car);
      const points = Array.from(line.x, (x, i) => ({ x, y: line.y[i] }));
      const { x, y } = sampleEvenly(closedSpline(points, 'centripetal'), SPACING_M);
      const [originX, originY] = track.data.origin ?? [0, 0];
      const rows = Array.from(x, (_, i) => `${(x[i] + originX).toFixed(4)},${(y[i] + originY).toFixed(4)}\n`);
      process.stdout.write(`# x_m,y_m\n${rows.join('')}`);
      process.stderr.write(`Ideal lap: ${line.lapTimeS.toFixed(2)} s\n`);
    });
}

function checkMargin({ left, right }: Track, marginM: number): void {
  const narrowestM = left.edgeM.reduce((least, leftM, i) => Math.min(least, leftM + right.edgeM[i]), Infinity);
  if (2 * marginM <= narrowestM + 1e-6) return;
  const mostM = Math.floor(50 * narrowestM + 1e-6) / 100;
  throw new CommandError(`the road narrows to ${narrowestM.toFixed(2)} m, so --margin may be at most ${mostM}.`);
}
