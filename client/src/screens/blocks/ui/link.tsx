import type { AnchorHTMLAttributes, JSX } from 'preact';
import { hrefOf } from '../browser/hrefs.ts';

export type LinkProps = Pick<
  AnchorHTMLAttributes,
  'children' | 'class' | 'dir' | 'target' | 'title' | 'aria-label' | 'aria-current'
> & { href: string };

/** A link to one of the game's own addresses. */
export function Link({ href, ...rest }: LinkProps): JSX.Element {
  // eslint-disable-next-line no-restricted-syntax -- This is the one that the others go through.
  return <a href={hrefOf(href)} {...rest} />;
}
