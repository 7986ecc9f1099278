import type { ComponentChildren, JSX } from 'preact';
import './panel.css';

interface PanelProps {
  title?: string;
  /** Sits opposite the title. */
  actions?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

export function Panel({ title, actions, class: extra = '', children }: PanelProps): JSX.Element {
  return (
    <section class={`panel ${extra}`} aria-label={title}>
      {title && (
        <div class="panel-head">
          <h2>{title}</h2>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}

/** A row of labelled figures. */
export function Facts({ facts }: { facts: Record<string, ComponentChildren> }): JSX.Element {
  return (
    <dl class="facts">
      {Object.entries(facts).map(([label, value]) => (
        <div key={label}>
          <dt class="label">{label}</dt>
          <dd class="display">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface TagProps {
  tone?: 'plain' | 'good' | 'warn' | 'bad';
  children: ComponentChildren;
}

export function Tag({ tone = 'plain', children }: TagProps): JSX.Element {
  return <span class={`tag ${tone}`}>{children}</span>;
}
