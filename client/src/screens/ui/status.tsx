import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './icon.tsx';
import './status.css';

/** A wait. Without `share`, from 0 to 1, its length is unknown. */
export function Progress({ label, share }: { label: string; share?: number }): JSX.Element {
  return (
    <div class="progress" role="status">
      <span class="progress-bar" style={{ '--share': share ?? 1 }} />
      {label}
    </div>
  );
}

interface NoticeProps {
  tone?: 'plain' | 'good' | 'bad';
  children: ComponentChildren;
}

/** A line about what just happened. */
export function Notice({ tone = 'plain', children }: NoticeProps): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {tone !== 'plain' && <Icon name={tone === 'bad' ? 'warning' : 'check'} />}
      <div>{children}</div>
    </div>
  );
}

/** Stands in for an empty list; its children say what to do next. */
export function Empty({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="empty">
      <strong class="display">{title}</strong>
      {children}
    </div>
  );
}
