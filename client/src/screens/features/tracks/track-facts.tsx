import type { JSX } from 'preact';
import { PAVINGS } from '../../../../../shared/src/styles/style.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import { formatLength } from '../../blocks/ui/format.ts';
import { Facts } from '../../blocks/ui/panel.tsx';

export function TrackFacts({ track, more }: { track: Track; more?: Record<string, string> }): JSX.Element {
  const widthsM = track.left.edgeM.map((leftM, i) => leftM + track.right.edgeM[i]).sort();
  const [narrowest, widest] = [widthsM[0], widthsM[track.count - 1]].map(Math.round);
  const facts = {
    Style: track.style.title,
    Length: formatLength(track.lengthM),
    Corners: track.corners.length,
    Width: narrowest === widest ? `${widest} m` : `${narrowest}–${widest} m`,
    ...(track.bridges.length > 0 && { Bridges: track.bridges.length }),
    ...(track.data.paving && {
      Road: PAVINGS.filter((paving) => track.data.paving?.some(([, each]) => each === paving)).join(', '),
    }),
    ...more,
  };
  return <Facts facts={facts} />;
}
