import type { ComponentChildren, JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect } from 'preact/hooks';
import { Link } from './link.tsx';
import './page.css';
import { Progress } from './status.tsx';
import { Wordmark } from './wordmark.tsx';

const SECTIONS = [
  { href: '/', label: 'Race' },
  { href: '/career', label: 'Career' },
  { href: '/watch', label: 'Watch' },
  { href: '/studio', label: 'Studio' },
  { href: '/tracks', label: 'Tracks' },
  { href: '/player', label: 'You' },
];

export function useTitle(title?: string): void {
  useEffect(() => {
    document.title = title ? `${title} · Hairpin` : 'Hairpin';
  }, [title]);
}

interface PageProps {
  /** The heading, and the name of the browser's tab. */
  title: string;
  /** Sits opposite the heading. */
  actions?: ComponentChildren;
  /** Uses the window's whole width. */
  wide?: boolean;
  /** Takes the place of the links to other pages, where following one would cost something. */
  exit?: ComponentChildren;
  children: ComponentChildren;
}

/** The frame of every page that is not a race. */
export function Page({ title, actions, wide, exit, children }: PageProps): JSX.Element {
  useTitle(title);
  return (
    <div class={wide ? 'page backdrop wide' : 'page backdrop'}>
      <header class="page-bar">
        {exit ? (
          <span>
            <Wordmark />
          </span>
        ) : (
          <Link href="/">
            <Wordmark />
          </Link>
        )}
        {exit ?? <Sections />}
      </header>
      <main class="stack">
        <div class="page-head">
          <h1 dir="auto">{title}</h1>
          {actions && <div class="row">{actions}</div>}
        </div>
        {children}
      </main>
    </div>
  );
}

function Sections(): JSX.Element {
  const { path } = useLocation();
  return (
    <nav aria-label="Main">
      {SECTIONS.map(({ href, label }) => (
        <Link key={href} class="display" href={href} aria-current={path === href ? 'page' : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}

interface MessagePageProps {
  title: string;
  message: string;
  /** Buttons for what to do next. */
  children: ComponentChildren;
}

/** A dead end, with the ways out of it. */
export function MessagePage({ title, message, children }: MessagePageProps): JSX.Element {
  useTitle(title);
  return (
    <main class="splash backdrop">
      <Wordmark />
      <div class="stack" role="alert">
        <h1>{title}</h1>
        <p class="muted">{message}</p>
      </div>
      <div class="row">{children}</div>
    </main>
  );
}

export function LoadingPage({ label }: { label: string }): JSX.Element {
  return (
    <main class="splash backdrop">
      <h1>
        <Wordmark />
      </h1>
      <Progress label={label} />
    </main>
  );
}
