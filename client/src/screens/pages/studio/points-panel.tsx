import type { JSX } from 'preact';
import { Button, IconButton } from '../../blocks/ui/button.tsx';
import { Slider } from '../../blocks/ui/fields.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import * as editor from './editor.ts';

const metres = (value: number): string => `${value} m`;

export function PointsPanel(): JSX.Element {
  const points = editor.points.value;
  const index = editor.selected.value;
  const isNone = index === undefined;
  const [, , rightM, leftM] = points[index ?? 0];
  const stepper = (
    <div class="point-stepper">
      <IconButton
        size="small"
        variant="quiet"
        icon="back"
        label="Previous point"
        onClick={() => editor.selectOnward(-1)}
      />
      <span role="status">{isNone ? points.length : `${index + 1} of ${points.length}`}</span>
      <IconButton size="small" variant="quiet" icon="next" label="Next point" onClick={() => editor.selectOnward(1)} />
    </div>
  );
  return (
    <Panel title="Points" actions={stepper} class="studio-points">
      {isNone ? (
        <p class="muted point-hint">
          Drag a point to move it. Double-click or double-tap the road to add one, or a point to remove it.{' '}
          <span>
            On the map, <kbd>N</kbd> and <kbd>P</kbd> select, the arrows move, <kbd>A</kbd> adds and <kbd>Del</kbd>{' '}
            removes.
          </span>
        </p>
      ) : (
        <>
          <Slider
            label="Road width here"
            min={4}
            max={40}
            step={0.5}
            value={Math.round(2 * (rightM + leftM)) / 2}
            format={metres}
            onChange={editor.setWidth}
          />
          <Slider
            label="Neighbours follow"
            min={0}
            max={400}
            step={10}
            value={editor.reachM.value}
            format={(reachM) => (reachM === 0 ? 'Off' : metres(reachM))}
            onChange={(reachM) => (editor.reachM.value = reachM)}
          />
        </>
      )}
      <div class="studio-pair">
        <Button size="small" disabled={isNone} onClick={() => editor.addPoint()}>
          Add after
        </Button>
        <Button size="small" disabled={isNone} onClick={editor.removePoint}>
          Remove
        </Button>
        <Button size="small" disabled={!index} title="Put the start line at this point" onClick={editor.startHere}>
          Start here
        </Button>
        <Button size="small" title="Drive the lap the other way" onClick={editor.reverse}>
          Reverse
        </Button>{' '}
        <Button size="small" title="Make every left turn a right" onClick={editor.mirror}>
          Mirror
        </Button>
      </div>
    </Panel>
  );
}
