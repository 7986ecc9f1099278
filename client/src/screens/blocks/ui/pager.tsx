import type { JSX } from 'preact';
import { IconButton } from './button.tsx';
import './pager.css';

interface PagerProps {
  /** What is paged, in the plural. */
  of: string;
  page: number;
  pages: number;
  isLoading?: boolean;
  onPage: (page: number) => void;
}

export function Pager({ of, page, pages, isLoading, onPage }: PagerProps): JSX.Element | null {
  if (pages <= 1 && page === 1) return null;
  // At either end a button stays enabled, or it would drop the keyboard's focus.
  const turn = (to: number): { 'aria-disabled': boolean; onClick?: () => void } =>
    to < 1 || to > pages ? { 'aria-disabled': true } : { 'aria-disabled': false, onClick: () => onPage(to) };
  return (
    <nav class="pager" aria-label={`Pages of ${of}`}>
      <IconButton icon="back" size="small" label="Previous page" {...turn(Math.min(page - 1, pages))} />
      <span role="status">{isLoading ? 'Loading…' : `Page ${page} of ${pages}`}</span>
      <IconButton icon="next" size="small" label="Next page" {...turn(page + 1)} />
    </nav>
  );
}
