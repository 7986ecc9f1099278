import type { Paving } from '../../styles/style.ts';
import { pavingAt } from '../../track/paving.ts';
import { SIDES } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import type { Stretch } from './arc.ts';
import { closeLoop } from './close-loop.ts';
import { cutArcs } from './cut-arcs.ts';
import { fitArcs } from './fit-arcs.ts';
import { heightAt, layRamps, slopeAt } from './heights.ts';
import { placePits, type Pits } from './pits.ts';
import { fittingWidth, INNER_RADIUS_M, medianWidth } from './road-width.ts';
import { layRoadsides, type TorcsRoadside } from './roadsides.ts';
import type { Shape } from './shape.ts';

interface Level {
  heightM: number;
  slope: number;
}

export interface Segment extends Stretch {
  name: string;
  shape: Shape;
  paving: Paving;
  start: Level;
  end: Level;
  left: TorcsRoadside;
  right: TorcsRoadside;
}

/** A track in TORCS's terms. */
export interface TorcsLap {
  widthM: number;
  segments: Segment[];
  pits: Pits | undefined;
}

export function laySegments(track: Track): TorcsLap {
  const wantedM = medianWidth(track);
  const fitted = fitArcs(track, wantedM / 2 + INNER_RADIUS_M);
  const widthM = fittingWidth(wantedM, fitted);
  const ramps = layRamps(track);
  const pits = placePits(track, fitted, widthM);
  const arcs = cutArcs(track, fitted, ramps, pits);
  const [lefts, rights] = SIDES.map((side) => layRoadsides(track, arcs, widthM, side, pits));
  const levelAt = (distanceM: number): Level => ({
    heightM: heightAt(ramps, track.lengthM, distanceM),
    slope: slopeAt(ramps, track.lengthM, distanceM),
  });
  const segments = closeLoop(arcs, widthM).map((shape, i): Segment => {
    const { fromM, toM } = arcs[i];
    return {
      name: `${shape.type === 'str' ? 'straight' : 'turn'} ${i + 1}`,
      fromM,
      toM,
      shape,
      paving: pavingAt(track, (fromM + toM) / 2),
      start: levelAt(fromM),
      end: levelAt(toM),
      left: lefts[i],
      right: rights[i],
    };
  });
  return { widthM, segments, pits };
}
