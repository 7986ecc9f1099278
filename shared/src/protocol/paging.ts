export const MOST_PER_PAGE = 100;

/** Part of a list, asked for with `?page=` from 1 and `?perPage=`. A page past the last is empty. */
export interface Paged<Item> {
  items: Item[];
  page: number;
  pages: number;
  total: number;
}
