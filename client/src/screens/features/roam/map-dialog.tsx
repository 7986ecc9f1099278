import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { boundsOf } from '../../../../../shared/src/geometry/polygons.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { formatDistance, formatTime } from '../../blocks/ui/format.ts';
import { Facts } from '../../blocks/ui/panel.tsx';
import type { GroundsShapes } from './draw-grounds.ts';
import type { Hunt } from './hunt.ts';
import { RoamMap } from './roam-map.tsx';
import type { RoamViewer } from './roam-viewer.ts';

const ROUTE_MARGIN_M = 30;

/** The whole map or, at the end of a hunt, the route driven beside the shortest. */
export function MapDialog({ viewer, shapes }: { viewer: RoamViewer; shapes: GroundsShapes }): JSX.Element {
  const hunt = viewer.hunt.value;
  const done = hunt?.left.length === 0 ? hunt : undefined;
  const bounds = useMemo(
    () => (done ? boundsOf([...done.driven.points, ...done.shortest.points], ROUTE_MARGIN_M) : shapes.bounds),
    [done, shapes],
  );
  const close = (): void => viewer.showMap(false);
  function huntAgain(): void {
    close();
    viewer.toggleHunt();
  }

  return (
    <Dialog title={done ? 'Hunt complete' : 'Map'} wide onClose={close}>
      <div class="roam-atlas">
        <RoamMap
          {...{ viewer, shapes, bounds }}
          label={done ? 'Map of your route and the shortest' : 'Map of all roads'}
        />
      </div>
      {done && (
        <div class="hunt-result">
          <Facts
            facts={{
              'Your route': <span class="driven">{formatDistance(done.driven.lengthM)}</span>,
              'Shortest by road': <span class="shortest">{formatDistance(done.shortest.lengthM)}</span>,
              Time: formatTime(done.timeS, 1),
            }}
          />
          <p>{comparison(done)}</p>
          <Button variant="primary" icon="flag" onClick={huntAgain}>
            Hunt again
          </Button>
        </div>
      )}
    </Dialog>
  );
}

function comparison({ driven, shortest }: Hunt): string {
  const extra = Math.round(100 * (driven.lengthM / shortest.lengthM - 1));
  if (extra > 0) return `You drove ${extra}% further than the shortest route.`;
  return extra < 0
    ? `By cutting corners, you beat the shortest route by ${-extra}%.`
    : 'You matched the shortest route.';
}
