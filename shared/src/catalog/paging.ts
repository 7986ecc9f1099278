import type { Paged } from '../protocol/paging.ts';

export interface PageWanted {
  /** From 1. */
  page: number;
  perPage: number;
}

export function rowsBefore({ page, perPage }: PageWanted): number {
  return (page - 1) * perPage;
}

export function paged({ page, perPage }: PageWanted, total: number): Omit<Paged<never>, 'items'> {
  return { page, pages: Math.max(1, Math.ceil(total / perPage)), total };
}

/** For a list that is already whole. */
export function pageOf<Item>(items: Item[], wanted: PageWanted): Paged<Item> {
  const first = rowsBefore(wanted);
  return { ...paged(wanted, items.length), items: items.slice(first, first + wanted.perPage) };
}
