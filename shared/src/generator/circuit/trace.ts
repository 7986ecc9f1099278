import type { Bend } from './skeleton.ts';

/** A rounded skeleton as a coarse closed polyline, which is quick to measure. */
export interface Trace {
  x: number[];
  y: number[];
}

const WIDEST_CHORD_RAD = 1;

/** No chord strays further than `toleranceM` from its arc. */
export function trace(bends: readonly Bend[], toleranceM: number): Trace {
  const x: number[] = [];
  const y: number[] = [];
  for (const bend of bends) {
    const { turnRad, radiusM } = bend;
    x.push(bend.x);
    y.push(bend.y);
    const chords = Math.ceil(Math.abs(turnRad) / Math.min(WIDEST_CHORD_RAD, Math.sqrt((8 * toleranceM) / radiusM)));
    const sin = Math.sin(turnRad / chords);
    const cos = Math.sqrt(1 - sin * sin);
    let armX = Math.sign(turnRad) * radiusM * bend.inY;
    let armY = -Math.sign(turnRad) * radiusM * bend.inX;
    const centreX = bend.x - armX;
    const centreY = bend.y - armY;
    for (let k = bend.straightM > 1 ? chords : chords - 1; k > 0; k--) {
      const turnedX = cos * armX - sin * armY;
      armY = sin * armX + cos * armY;
      armX = turnedX;
      x.push(centreX + armX);
      y.push(centreY + armY);
    }
  }
  return { x, y };
}
