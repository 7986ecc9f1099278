import type { ComponentChildren, JSX } from 'preact';
import './folded.css';

interface FoldedProps {
  title: string;
  /** What is inside, in a few words. */
  summary: string;
  children: ComponentChildren;
}

export function Folded({ title, summary, children }: FoldedProps): JSX.Element {
  return (
    <details class="folded">
      <summary>
        <span class="label">{title}</span> <span>{summary}</span>
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
