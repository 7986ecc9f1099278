import type { Random } from '../../geometry/random.ts';
import type { Brief } from '../../styles/brief.ts';
import { styleNamed } from '../../styles/builtin-styles.ts';
import type { ControlPoint } from '../../track/track-data.ts';
import type { Settings } from '../options.ts';
import { markCrossing } from './bridge.ts';
import { controlPoints } from './control-points.ts';
import { freeLap } from './free/free-lap.ts';
import { gridLap } from './grid/grid-lap.ts';
import { ovalLap } from './oval/oval-lap.ts';
import { roundOff, type Proposal } from './skeleton.ts';

/** Some draws of goals cannot be met. Drawing again is cheaper than having the bots find that out. */
const MOST_SEARCHES = 4;
/** A limit missed by a few percent does no harm. */
const HARMLESS_FAULTS = 1;

export function circuitCandidate(random: Random, settings: Settings, isClockwise: boolean): ControlPoint[] {
  const { brief } = styleNamed(settings.style);
  let best = propose(random, brief, settings);
  for (let searches = 1; searches < MOST_SEARCHES && best.faults > HARMLESS_FAULTS; searches++) {
    const next = propose(random, brief, settings);
    if (next.faults < best.faults) best = next;
  }
  const bends = roundOff(best.skeleton);
  markCrossing(bends);
  return controlPoints(bends, brief, settings, isClockwise);
}

function propose(random: Random, brief: Brief, settings: Settings): Proposal {
  switch (brief.plan) {
    case 'free':
      return freeLap(random, brief, settings);
    case 'grid':
      return gridLap(random, brief, settings);
    case 'oval':
      return { skeleton: ovalLap(random, brief, settings), faults: 0 };
  }
}
