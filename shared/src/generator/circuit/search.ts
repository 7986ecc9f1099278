import type { Random } from '../../geometry/random.ts';
import type { Brief } from '../../styles/brief.ts';
import { BRIEFS } from '../../styles/builtin-styles.ts';
import type { ControlPoint } from '../../track/track-data.ts';
import type { Settings } from '../options.ts';
import type { Proposal } from './anneal.ts';
import { controlPoints } from './control-points.ts';
import { freeLap } from './free/free-lap.ts';
import { gridLap } from './grid/grid-lap.ts';
import { ovalLap } from './oval/oval-lap.ts';

/** Some draws of goals cannot be met, and the bots would pass what comes of them. */
const MOST_SEARCHES = 8;
/** A limit missed by a few percent does no harm. */
const HARMLESS_FAULTS = 0.9;

/** The control points of one lap in the style asked for: the first without faults, or else the best of a few. */
export function circuitCandidate(random: Random, settings: Settings, isClockwise: boolean): ControlPoint[] {
  const brief = BRIEFS[settings.style];
  let best = { points: [] as ControlPoint[], faults: Infinity };
  for (let searches = 0; searches < MOST_SEARCHES && best.faults > HARMLESS_FAULTS; searches++) {
    const proposal = propose(random, brief, settings);
    const points = controlPoints(proposal.skeleton, brief, settings, isClockwise);
    const faults = proposal.faults + (proposal.shortcomings?.(points) ?? 0);
    if (searches === 0 || faults < best.faults) best = { points, faults };
  }
  return best.points;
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
