import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { distance, magnitude, type Vector } from '../../../../../shared/src/geometry/vector.ts';
import type { RoamPlan } from '../../../../../shared/src/roam/plan.ts';
import { toScreen } from '../../../frame/viewport.ts';
import { formatDistance } from '../../blocks/ui/format.ts';
import type { Target } from './hunt.ts';
import type { RoamViewer } from './roam-viewer.ts';

/** A sign for a place out of sight keeps to an ellipse this share of the screen across, clear of the instruments. */
const RING = { across: 0.4, down: 0.26 };

/** Signs over the picture: to what is left of a hunt, or else to the paddock's gate until it has been found. */
export function Signposts({ viewer, plan }: { viewer: RoamViewer; plan: RoamPlan }): JSX.Element {
  const exit = { ...plan.gates[plan.gates.length - 1].way.to, letter: '', name: 'Track', reachM: 0 };
  const targets = viewer.hunt.value?.left ?? (viewer.hasLeftPaddock.value ? [] : [exit]);
  return (
    <div class="signposts" aria-hidden="true">
      {targets.map((target) => (
        <Signpost key={`${target.x},${target.y},${target.letter}`} viewer={viewer} target={target} />
      ))}
    </div>
  );
}

function Signpost({ viewer, target }: { viewer: RoamViewer; target: Target }): JSX.Element {
  const style = useComputed(() => {
    const pose = viewer.camera.value;
    if (!pose) return 'display: none';
    const size = { width: innerWidth, height: innerHeight };
    const place = toScreen(pose, size, target);
    const out: Vector = { x: place.x - size.width / 2, y: place.y - size.height / 2 };
    const beyond = Math.max(1, magnitude(out.x / (RING.across * size.width), out.y / (RING.down * size.height)));
    const sign = `${(out.x / beyond).toFixed(1)}px ${(out.y / beyond).toFixed(1)}px`;
    const ringPx = 2 * target.reachM * pose.pixelsPerM;
    return `--sign: ${sign}; --turn: ${Math.atan2(out.y, out.x)}rad; --far: ${Number(beyond > 1)}; --spot: ${out.x}px ${out.y}px; --ring: ${ringPx}px`;
  });
  const away = useComputed(() => formatDistance(distance(viewer.cars.value.at(0) ?? target, target)));
  return (
    <div style={style}>
      {target.reachM > 0 && <div class="signpost-ring" />}
      <div class="signpost">
        <i />
        <b>{target.letter}</b>
        <span>
          {!target.letter && target.name} {away}
        </span>
      </div>
    </div>
  );
}
