import type { JSX } from 'preact';
import { IconButton } from '../../blocks/ui/button.tsx';
import { Notice, Progress } from '../../blocks/ui/status.tsx';
import { problem } from './draft.ts';
import { loading } from './sources.ts';

/** What is awaited or has gone wrong, over the map. */
export function Messages(): JSX.Element | null {
  if (loading.value) {
    return (
      <div class="studio-loading">
        <Progress label={loading.value} />
      </div>
    );
  }
  if (!problem.value) return null;
  return (
    <div class="studio-problem" key={problem.value} ref={bringIntoView}>
      <Notice tone="bad">{problem.value}</Notice>
      <IconButton
        size="small"
        variant="quiet"
        icon="close"
        label="Dismiss"
        onClick={() => (problem.value = undefined)}
      />
    </div>
  );
}

/** On a phone, the map may have scrolled away from the button that was pressed. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
