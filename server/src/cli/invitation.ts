import { renderUnicodeCompact } from 'uqr';

/** Black on white whatever the terminal's own colours, as not every camera reads a code the other way round. */
const INK = { on: '\x1b[30;107m', off: '\x1b[0m' };

interface Reach {
  publicUrl: string | undefined;
  lanUrls: readonly string[];
  /** Whether `--lan` was given. */
  isLan: boolean;
}

/** What to tell the owner about letting friends in; empty if they have not asked to. */
export function invitation({ publicUrl, lanUrls, isLan }: Reach, hasColours: boolean): string {
  if (!publicUrl && !isLan) return '';
  const [url, ...others] = publicUrl ? [publicUrl] : lanUrls;
  if (!url)
    return 'This computer is on no network, so only it can reach the game. Once it is on one, the lobby shows the address.\n';
  // The library draws the light squares, for a terminal's light text.
  const rows = renderUnicodeCompact(url, { border: 2, invert: hasColours }).split('\n');
  return [
    `Friends ${publicUrl ? 'can' : 'on this network can'} open ${url}`,
    ...rows.map((row) => (hasColours ? INK.on + row + INK.off : row)),
    ...(others.length > 0 ? [`If that fails, try ${others.join(' or ')}`] : []),
    '',
  ].join('\n');
}
