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
