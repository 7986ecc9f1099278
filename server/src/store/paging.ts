import type { Paged } from '../../../shared/src/protocol/records.ts';

export interface PageWanted {
  /** From 1. */
  page: number;
  perPage: number;
}

export function rowsBefore({ page, perPage }: PageWanted): number {
  return (page - 1) * perPage;
}

/** PostgreSQL gives a count as text. */
export function paged({ page, perPage }: PageWanted, count: number | string | bigint): Paged {
  const total = Number(count);
  return { page, pages: Math.max(1, Math.ceil(total / perPage)), total };
}
