import type { JSX } from 'preact';
import { bringIntoView } from '../../blocks/navigation/focus.ts';
import { Button, IconButton } from '../../blocks/ui/button.tsx';
import { Notice, Progress } from '../../blocks/ui/status.tsx';
import { problem } from './draft.ts';
import { offers } from './importing.ts';
import { loading } from './sources.ts';
import { finishStreet, sketch } from './street-tool.ts';

/** What is awaited, asked for or has gone wrong, over the map. */
export function Messages(): JSX.Element | null {
  if (loading.value) {
    return (
      <div class="studio-loading">
        <Progress label={loading.value} />
      </div>
    );
  }
  if (!problem.value) return sketch.value ? <StreetPrompt points={sketch.value.length} /> : null;
  return (
    <div class="studio-problem" key={problem.value} ref={bringIntoView}>
      <Notice tone="bad">{problem.value}</Notice>
      {offers.value.length > 0 && (
        <div class="studio-offers row">
          {offers.value.map(({ label, take }) => (
            <Button key={label} size="small" onClick={take}>
              {label}
            </Button>
          ))}
        </div>
      )}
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

function StreetPrompt({ points }: { points: number }): JSX.Element {
  return (
    <div class="studio-prompt row" ref={bringMapIntoView}>
      <span role="status">Click or tap along a main street.</span>
      <Button size="small" variant="primary" unavailable={points < 2} onClick={finishStreet}>
        Finish
      </Button>
      <Button size="small" onClick={() => (sketch.value = undefined)}>
        Cancel
      </Button>
    </div>
  );
}

/** On a phone, the map may have scrolled away from the button that was pressed. */
function bringMapIntoView(prompt: HTMLElement | null): void {
  bringIntoView(prompt?.parentElement ?? null);
}
