import { HAS_SERVER } from '#host';

// A plain file host has one page, under any path, so the static build keeps its addresses after a `#`.

/** What a link to an address, such as `/studio`, points at. */
export function hrefOf(address: string): string {
  return HAS_SERVER ? address : `#${address}`;
}

/** The address that a link points at, or that the page is at. */
export function addressAt({ pathname, search, hash }: Pick<URL, 'pathname' | 'search' | 'hash'> = location): string {
  return HAS_SERVER ? pathname + search : `/${hash.replace(/^#[/\\]*/, '')}`;
}

export function currentPath(): string {
  return addressAt().split('?')[0];
}
