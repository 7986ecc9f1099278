import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import { distance } from '../../../../../shared/src/geometry/vector.ts';
import type { RoamPlan } from '../../../../../shared/src/roam/plan.ts';
import type { CameraPose } from '../../../frame/frame.ts';
import { toScreen } from '../../../frame/viewport.ts';
import { formatDistance } from '../../blocks/ui/format.ts';
import type { Target } from './hunt.ts';
import { placeSigns } from './place-signs.ts';
import type { RoamViewer } from './roam-viewer.ts';

/** Room for a sign with its distance: a share of the screen's shorter side, as their font size is, within limits. */
const GAP = { share: 0.115, leastPx: 65, mostPx: 110 };

/** Signs over the picture: to what is left of a hunt, or else to the paddock's gate until it has been found. */
export function Signposts({ viewer, plan }: { viewer: RoamViewer; plan: RoamPlan }): JSX.Element {
  const exit = { ...plan.gates[plan.gates.length - 1].way.to, letter: '', name: 'Track', reachM: 0 };
  const targets = viewer.hunt.value?.left ?? (viewer.hasLeftPaddock.value ? [] : [exit]);
  const styles = useComputed(() => (viewer.camera.value ? styleSigns(targets, viewer.camera.value) : []));
  return (
    <div class="signposts" aria-hidden="true">
      {targets.map((target, index) => (
        <Signpost key={`${target.x},${target.y},${target.letter}`} {...{ viewer, target, styles, index }} />
      ))}
    </div>
  );
}

function styleSigns(targets: readonly Target[], pose: CameraPose): string[] {
  const size = { width: innerWidth, height: innerHeight };
  const spots = targets.map((target) => {
    const { x, y } = toScreen(pose, size, target);
    return { x: x - size.width / 2, y: y - size.height / 2 };
  });
  const gapPx = clamp(GAP.share * Math.min(size.width, size.height), GAP.leastPx, GAP.mostPx);
  return placeSigns(spots, size, gapPx).map(({ x, y, isFar }, i) => {
    const spot = spots[i];
    const ringPx = 2 * targets[i].reachM * pose.pixelsPerM;
    return `--sign: ${x.toFixed(1)}px ${y.toFixed(1)}px; --turn: ${Math.atan2(spot.y, spot.x)}rad; --far: ${Number(isFar)}; --spot: ${spot.x}px ${spot.y}px; --ring: ${ringPx}px`;
  });
}

interface SignpostProps {
  viewer: RoamViewer;
  target: Target;
  styles: ReadonlySignal<string[]>;
  index: number;
}

function Signpost({ viewer, target, styles, index }: SignpostProps): JSX.Element {
  const style = useComputed(() => styles.value.at(index) ?? 'display: none');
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
