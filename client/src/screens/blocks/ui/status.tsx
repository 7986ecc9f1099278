import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Icon } from './icon.tsx';
import './status.css';

export function Progress({ label }: { label: string }): JSX.Element {
  return (
    <div class="progress" role="status">
      <span class="progress-bar" />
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

/** Notices that float over whatever is on screen. */
export function Toasts({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <aside class="toasts" aria-label="Notices">
      {children}
    </aside>
  );
}

/** State that goes back to undefined `lifeMs` after it last changed. */
export function useExpiring<Value>(lifeMs: number): [Value | undefined, (value: Value | undefined) => void] {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    const timer = setTimeout(() => setValue(undefined), lifeMs);
    return () => clearTimeout(timer);
  }, [value, lifeMs]);
  return [value, setValue];
}
