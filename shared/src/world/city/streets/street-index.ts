import { boundsOf, distanceToSegment, nearestOnSegment } from '../../../geometry/polygons.ts';
import { boxRound, SpatialHash } from '../../../geometry/spatial-hash.ts';
import type { Vector } from '../../../geometry/vector.ts';
import { streetWidth, type Street, type StreetGraph } from '../city.ts';

const CELL_M = 32;

export interface NearStreet {
  street: Street;
  /** The nearest point of its centre line. */
  foot: Vector;
  /** From its kerb; negative on the street. */
  kerbM: number;
}

/** The street whose kerb is nearest, if any is within `reachM`. */
export type StreetFinder = (point: Vector, reachM: number) => NearStreet | undefined;

export function indexStreets({ nodes, streets }: StreetGraph): StreetFinder {
  const index = new SpatialHash<Street>(CELL_M);
  for (const street of streets)
    index.add(street, boundsOf([nodes[street.from], nodes[street.to]], streetWidth(street) / 2));
  return (point, reachM) => {
    let nearest: NearStreet | undefined;
    index.some(boxRound(point.x, point.y, reachM), (street) => {
      const from = nodes[street.from];
      const to = nodes[street.to];
      const kerbM = distanceToSegment(from, to, point) - streetWidth(street) / 2;
      if (kerbM < (nearest?.kerbM ?? reachM)) nearest = { street, foot: nearestOnSegment(from, to, point), kerbM };
      return false;
    });
    return nearest;
  };
}
