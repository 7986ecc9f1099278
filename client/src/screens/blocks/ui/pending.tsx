import type { JSX } from 'preact';
import type { Fetched } from '../browser/use-json.ts';
import { Button } from './button.tsx';
import { Notice, Progress } from './status.tsx';

/** Stands in for an answer that has not come: the wait, or why it failed. */
export function Pending({ fetched, label }: { fetched: Omit<Fetched<unknown>, 'data'>; label: string }): JSX.Element {
  if (!fetched.error) return <Progress label={label} />;
  return (
    <Notice tone="bad">
      <div class="row">
        {fetched.error.message}
        <Button size="small" icon="refresh" onClick={fetched.retry}>
          Try again
        </Button>
      </div>
    </Notice>
  );
}
