import proj4 from 'proj4';
import type { Vector } from './vector.ts';

/** Between degrees on WGS 84, with longitude as x, and metres east and north. */
export interface Projection {
  toMetres(degrees: Vector): Vector;
  toDegrees(metres: Vector): Vector;
}

/** A transverse Mercator about one place. Within 30 km of it, lengths are true to 1 part in 90,000. */
export function projectionAbout(longitude: number, latitude: number): Projection {
  return projectionTo(`+proj=tmerc +lon_0=${longitude.toFixed(7)} +lat_0=${latitude.toFixed(7)} +datum=WGS84`);
}

/** Undefined for all but Web Mercator and the UTM zones. */
export function projectionCoded(epsgCode: number): Projection | undefined {
  const name = `EPSG:${epsgCode}`;
  // Its types do not say that an unknown name gives undefined.
  return (proj4.defs(name) as object | undefined) && projectionTo(name);
}

function projectionTo(definition: string): Projection {
  const converter = proj4('WGS84', definition);
  const vector = ([x, y]: number[]): Vector => ({ x, y });
  return {
    toMetres: ({ x, y }) => vector(converter.forward([x, y])),
    toDegrees: ({ x, y }) => vector(converter.inverse([x, y])),
  };
}
