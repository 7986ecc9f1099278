import { fromPose } from '../../shared/src/geometry/polygons.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { trackFields, type ControlPoint, type TrackData } from '../../shared/src/track/track-data.ts';

export function trackData(points: [number, number][], widthM = 14, name = 'Test'): TrackData {
  const controls = points.map(([x, y]): ControlPoint => [x, y, widthM / 2, widthM / 2]);
  return { version: 1, name, theme: 'hill', spline: 'centripetal', points: controls };
}

const loop = (count: number, at: (angle: number) => [number, number]) =>
  Array.from({ length: count }, (_, i) => at((2 * Math.PI * i) / count));

export const circleData = (radiusM = 100, widthM = 14) =>
  trackData(
    loop(48, (angle) => [radiusM * Math.cos(angle), radiusM * Math.sin(angle)]),
    widthM,
    'Circle',
  );

/** Two straights and two half circles, anticlockwise. The start is at (0, 0), mid-straight, heading east. */
export function ovalData(straightM = 300, radiusM = 40, widthM = 14): TrackData {
  const half: [number, number][] = [];
  const steps = Math.ceil(straightM / 20);
  for (let i = 0; i < steps; i++) half.push([(i * straightM) / 2 / steps, 0]);
  for (let i = 0; i < 12; i++) {
    const angle = (i * Math.PI) / 12;
    half.push([straightM / 2 + radiusM * Math.sin(angle), radiusM * (1 - Math.cos(angle))]);
  }
  for (let i = steps; i > 0; i--) half.push([(i * straightM) / 2 / steps, 2 * radiusM]);
  return trackData([...half, ...half.map(([x, y]): [number, number] => [-x, 2 * radiusM - y])], widthM, 'Oval');
}

/** A figure of eight, which crosses itself at (0, 0). */
export const eightData = () =>
  trackData(
    loop(64, (angle) => [300 * Math.sin(angle + 0.5), 120 * Math.sin(2 * (angle + 0.5))]),
    14,
    'Eight',
  );

export const oval = (...size: Parameters<typeof ovalData>) => buildTrack(ovalData(...size));

/** Four right angles, anticlockwise. The start is at (0, 0), mid-way along the longer side, heading east. */
export function blockData(style: TrackData['style'] = 'street', widthM = 12): TrackData {
  const [radiusM, sidesM] = [16, [400, 160, 400, 160]];
  let pose = { x: -sidesM[0] / 2, y: 0, heading: 0 };
  const points = sidesM.flatMap((sideM) => {
    const along = [0, 6, 20, 0.25 * sideM, 0.5 * sideM, 0.75 * sideM, sideM - 20, sideM - 6].map((m) =>
      fromPose(pose, m, 0),
    );
    const arc = [0, 1, 2, 3, 4]
      .map((i) => (i * Math.PI) / 8)
      .map((rad) => fromPose(pose, sideM + radiusM * Math.sin(rad), radiusM * (1 - Math.cos(rad))));
    pose = { ...arc[4], heading: pose.heading + Math.PI / 2 };
    return [...along, ...arc.slice(0, 4)].map(({ x, y }): [number, number] => [
      Math.round(1000 * x) / 1000 + 0,
      Math.round(1000 * y) / 1000 + 0,
    ]);
  });
  return trackFields({ ...trackData([...points.slice(4), ...points.slice(0, 4)], widthM, 'Block'), style });
}
