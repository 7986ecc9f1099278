import { projectionAbout, type Projection } from '../../geometry/projection.ts';
import { shortestWay } from '../../geometry/scalar.ts';
import { magnitude, type Vector } from '../../geometry/vector.ts';
import { TrackFileError } from '../../track/files/track-file-error.ts';
import type { Line, RoadPoint } from '../source.ts';
import { MOST_LOOPS, tooManyToList } from './find-loops.ts';
import { quantile } from './polyline.ts';

/** Lines that lie near each other, in metres. One file may hold circuits from all over the world. */
export interface Site {
  lines: Line[];
  projection?: Projection;
}

/** In degrees of latitude, each 111 km. */
const SITE_REACH = 0.25;
const PROJECTED_REACH = 3;

export function sitesOnEarth(lines: readonly Line[]): Site[] {
  const groups: { middle: Vector; lines: Line[] }[] = [];
  for (const line of lines.filter(({ points }) => points.length > 1)) {
    const middle = medianOf(line.points);
    const group = groups.find((each) => degreesApart(each.middle, middle) < SITE_REACH);
    if (group) group.lines.push(line);
    else if (groups.push({ middle, lines: [line] }) > MOST_LOOPS) throw tooManyToList();
  }
  return groups.map(({ middle, lines: near }) => {
    const projection = projectionAbout(middle.x, middle.y);
    const project = (line: Line): Line => {
      const points = line.points.filter((point) => degreesApart(middle, point) < PROJECTED_REACH);
      // A receiver throws out a wild fix now and then, and may be left on for the journey home.
      if (points.length < line.points.length && !line.isLog && lines.length === 1) {
        throw new TrackFileError(
          'the line spans hundreds of kilometres. Is a point misplaced, or are these not degrees?',
        );
      }
      return { ...line, points: points.map((point): RoadPoint => ({ ...point, ...projection.toMetres(point) })) };
    };
    return { lines: near.map(project), projection };
  });
}

/** A median ignores wild fixes. Longitudes are measured from one point's, which carries them across the date line. */
function medianOf(points: readonly Vector[]): Vector {
  const fromX = points[points.length >> 1].x;
  const x =
    fromX +
    quantile(
      points.map((point) => shortestWay(point.x - fromX, 360)),
      0.5,
    );
  return {
    x: shortestWay(x, 360),
    y: quantile(
      points.map(({ y }) => y),
      0.5,
    ),
  };
}

export function degreesApart(a: Vector, b: Vector): number {
  return magnitude(shortestWay(a.x - b.x, 360) * Math.cos((a.y * Math.PI) / 180), a.y - b.y);
}
