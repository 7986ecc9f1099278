import { gapRound, thousandths } from '../../geometry/scalar.ts';
import { metres, number, section, text, type Lines } from './params-xml.ts';
import { PIT_BOX, type Pits } from './pits.ts';
import type { TorcsRoadside } from './roadsides.ts';
import type { Segment, TorcsLap } from './segments.ts';
import { SHORTEST_STEP_M, type Shape } from './shape.ts';

const BARRIER_M = { height: 0.9, width: 0.3 };

/** The road itself: its width, its pits and its segments. */
export function mainTrackSection({ widthM, segments, pits }: TorcsLap): Lines {
  const [first] = segments;
  const isFlat = segments.every(({ end }) => end.heightM === 0);
  const sections = segments.map((segment) =>
    section(
      segment.name,
      shapeLines(segment.shape),
      isFlat ? [] : heightLines(segment),
      text('surface', segment.paving),
      roadsideLines('Left', segment.left),
      roadsideLines('Right', segment.right),
    ),
  );
  return section(
    'Main Track',
    metres('width', widthM),
    text('surface', first.paving),
    roadsideLines('Left', first.left),
    roadsideLines('Right', first.right),
    pits ? pitsSection(pits, segments) : [],
    section('Track Segments', ...sections),
  );
}

function shapeLines(shape: Shape): Lines {
  const size =
    shape.type === 'str'
      ? number('lg', shape.lengthM, 'm')
      : [...number('radius', shape.radiusM, 'm'), ...number('arc', shape.arcDeg, 'deg')];
  return [...text('type', shape.type), ...size, ...number('profil steps', shape.steps)];
}

function heightLines({ start, end }: Segment): Lines {
  return [
    metres('z start', start.heightM),
    metres('z end', end.heightM),
    number('profil start tangent', thousandths(start.slope)),
    number('profil end tangent', thousandths(end.slope)),
  ].flat();
}

function roadsideLines(side: 'Left' | 'Right', { border, verge, barrier }: TorcsRoadside): Lines {
  return [
    section(
      `${side} Border`,
      metres('width', border.widthM),
      text('style', border.isKerb ? 'curb' : 'plan'),
      text('surface', border.surface),
    ),
    section(
      `${side} Side`,
      metres('start width', verge.startWidthM),
      metres('end width', verge.endWidthM),
      text('surface', verge.surface),
    ),
    section(
      `${side} Barrier`,
      text('style', 'wall'),
      metres('height', BARRIER_M.height),
      metres('width', BARRIER_M.width),
      text('surface', barrier),
    ),
  ].flat();
}

function pitsSection({ side, entryM, startM, endM, exitM }: Pits, segments: readonly Segment[]): Lines {
  const lapM = segments[segments.length - 1].toM;
  const marks = segments.filter(({ fromM, toM }) => toM - fromM >= SHORTEST_STEP_M);
  const nearest = (end: 'fromM' | 'toM', distanceM: number): string =>
    marks.reduce((a, b) => (gapRound(a[end], distanceM, lapM) <= gapRound(b[end], distanceM, lapM) ? a : b)).name;
  return section(
    'Pits',
    text('side', side === 1 ? 'left' : 'right'),
    text('entry', nearest('fromM', entryM)),
    text('start', nearest('fromM', startM)),
    text('end', nearest('toM', endM)),
    text('exit', nearest('toM', exitM)),
    metres('length', PIT_BOX.lengthM),
    metres('width', PIT_BOX.widthM),
  );
}
