import { lerp } from '../../../../shared/src/geometry/scalar.ts';
import { poseAt, valueAt } from '../../../../shared/src/track/locate.ts';
import { roadsideOf } from '../../../../shared/src/track/sides.ts';
import { poseBeside } from '../../../../shared/src/world/barrier-line.ts';
import { isInOpening, type Opening } from '../../../../shared/src/world/opening.ts';
import type { Scene } from '../../frame/frame.ts';
import { rgb } from '../gpu/colour.ts';
import { featureAlong, featureAt, patch, type Feature, type FeatureLayers } from '../sketch/features.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { CHARCOAL, SAFETY_ORANGE, WHITE } from '../sketch/paints.ts';
import { box, centred, level } from '../sketch/shapes.ts';

const POST_M = 1;
const BLOCK_M = 1.5;
const BLOCKS_BEHIND_M = 2.6;
const APRON_PIECES = 4;
/** An apron widens by this much each way as it nears the road. */
const FLARE_M = 2;

/** Where a street or the paddock's road meets the track: paved through if it is among the `gaps`, or blocked off. */
export function openingFeatures(scene: Scene, openings: readonly Opening[], gaps: readonly Opening[]): FeatureLayers {
  const isGap = ({ side, fromM }: Opening): boolean => gaps.some((gap) => gap.side === side && gap.fromM === fromM);
  return {
    floors: gaps.flatMap((gap) => apron(scene, gap)),
    fixtures: openings.flatMap((opening) => (isGap(opening) ? gateposts(scene, opening, gaps) : roadblock(opening))),
    lights: [],
  };
}

function apron({ track, theme }: Scene, { side, fromM, toM }: Opening): Feature[] {
  const { edgeM } = roadsideOf(track, side);
  const rungs = Array.from({ length: APRON_PIECES + 1 }, (_, i) => {
    const innerM = lerp(fromM - FLARE_M, toM + FLARE_M, i / APRON_PIECES);
    const outer = poseBeside(track, { distanceM: lerp(fromM, toM, i / APRON_PIECES), side }, 1);
    return [poseAt(track, innerM, side * valueAt(track, edgeM, innerM)), outer];
  });
  return rungs
    .slice(1)
    .map((rung, i) => patch([...rungs[i], ...rung.toReversed()], rgb(theme.palette.road), MATERIAL.asphalt));
}

function gateposts({ track }: Scene, { side, fromM, toM }: Opening, openings: readonly Opening[]): Feature[] {
  return [fromM - POST_M / 2, toM + POST_M / 2]
    .filter((distanceM) => !isInOpening(track, openings, { distanceM, side }))
    .map((distanceM) =>
      featureAt(poseBeside(track, { distanceM, side }, POST_M / 2), 6, (sketch) => {
        box(sketch, centred(POST_M, POST_M), 0, 1.4, SAFETY_ORANGE);
        sketch.decal(level(centred(POST_M / 2, POST_M / 2), 1.4), CHARCOAL);
      }),
    );
}

function roadblock(opening: Opening): Feature {
  return featureAlong(opening, 8, (sketch, halfM) => {
    const count = Math.round((2 * halfM) / BLOCK_M);
    for (let i = 0; i < count; i++) {
      const x = halfM * ((2 * i + 1) / count - 1);
      const plan = centred(BLOCK_M - 0.25, 0.6, x, opening.side * BLOCKS_BEHIND_M);
      box(sketch, plan, 0, 0.9, i % 2 === 0 ? SAFETY_ORANGE : WHITE, MATERIAL.gloss);
    }
  });
}
