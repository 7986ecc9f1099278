import type { View } from '../../features/map/map-camera.ts';
import { discs, fill, inMetres, lineThrough, stroke, token, type Pen } from '../../features/map/pen.ts';
import { BOT_COLOURS, type ShownLap } from './lap-player.ts';

const LEAST_CAR_PX = 15;
/** Waypoints are drawn at least this far apart, so that from afar they do not hide the road. */
const WAYPOINT_GAP_PX = 7;

/** Each bot's car and trail, and what it steers by. */
export function drawLaps(pen: Pen, view: View, laps: readonly ShownLap[]): void {
  inMetres(pen, view, (pixelM) => {
    for (const lap of laps) drawGuides(pen, lap, pixelM);
    for (const lap of laps) drawCar(pen, lap, pixelM);
  });
}

function drawGuides(pen: Pen, { bot, run, trail }: ShownLap, pixelM: number): void {
  const { car, driver, track } = run;
  const colour = BOT_COLOURS[bot];
  const stride = Math.ceil((WAYPOINT_GAP_PX * pixelM * driver.waypoints.length) / track.lengthM);
  const waypoints = driver.waypoints.filter((_, i) => i % stride === 0);
  pen.globalAlpha = 0.8;
  fill(pen, discs(waypoints, Math.max(0.45, 1.3 * pixelM)), colour);
  stroke(pen, lineThrough([...trail, car]), colour, 1.8 * pixelM);
  pen.globalAlpha = 1;
  if (run.isOver || run.ticks === 0) return;
  for (const ray of driver.rays) {
    stroke(pen, lineThrough([car, ray]), colour, pixelM);
    fill(pen, discs([ray], 2.5 * pixelM), ray.isOffRoad ? token('bad') : token('good'));
  }
  stroke(pen, discs([driver.target], 5 * pixelM), colour, 2 * pixelM);
}

function drawCar(pen: Pen, { bot, run: { car } }: ShownLap, pixelM: number): void {
  const scale = Math.max(1, (LEAST_CAR_PX * pixelM) / car.model.lengthM);
  const [length, width] = [car.model.lengthM * scale, car.model.widthM * scale];
  const body = new Path2D();
  const windscreen = new Path2D();
  body.roundRect(-length / 2, -width / 2, length, width, [width / 6, width / 2.5, width / 2.5, width / 6]);
  windscreen.rect(0, -0.35 * width, 0.18 * length, 0.7 * width);
  pen.save();
  pen.translate(car.x, car.y);
  pen.rotate(car.heading);
  stroke(pen, body, token('ink'), 3 * pixelM);
  fill(pen, body, BOT_COLOURS[bot]);
  fill(pen, windscreen, token('ink'));
  pen.restore();
}
