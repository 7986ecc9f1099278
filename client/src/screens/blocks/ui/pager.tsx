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
  const previous = Math.min(page - 1, pages);
  return (
    <nav class="pager" aria-label={`Pages of ${of}`}>
      <IconButton
        icon="back"
        size="small"
        label="Previous page"
        unavailable={previous < 1}
        onClick={() => onPage(previous)}
      />
      <span role="status">{isLoading ? 'Loading…' : `Page ${page} of ${pages}`}</span>
      <IconButton
        icon="next"
        size="small"
        label="Next page"
        unavailable={page >= pages}
        onClick={() => onPage(page + 1)}
      />
    </nav>
  );
}
