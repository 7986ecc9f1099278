import { Resvg } from '@resvg/resvg-js';
import type { HtmlTagDescriptor } from 'vite';

const MANIFEST = 'manifest.webmanifest';
const ICON_SIZES = [192, 512];
const BACKGROUND = '#0a0d14';
/** A launcher may cut an icon down to a circle of 80% of its width. */
const ICON_MARGIN = 6;

const iconFile = (size: number): string => `icon-${size}.png`;

export const HOME_SCREEN_TAGS: HtmlTagDescriptor[] = [
  { tag: 'link', attrs: { rel: 'manifest', href: MANIFEST }, injectTo: 'head' },
  { tag: 'link', attrs: { rel: 'apple-touch-icon', href: iconFile(ICON_SIZES[0]) }, injectTo: 'head' },
];

/** The manifest and its icons, by file name. The icons are the page's own, with a margin. */
export function homeScreenFiles(page: string): Map<string, string | Uint8Array> {
  const favicon = /href="data:image\/svg\+xml,([^"]+)"/.exec(page)?.[1];
  if (!favicon) throw new Error('The page has no SVG icon.');
  const viewBox = [-ICON_MARGIN, -ICON_MARGIN, 32 + 2 * ICON_MARGIN, 32 + 2 * ICON_MARGIN].join(' ');
  const svg = decodeURIComponent(favicon).replace('0 0 32 32', viewBox);
  const draw = (size: number): Uint8Array =>
    new Resvg(svg, { background: BACKGROUND, fitTo: { mode: 'width', value: size }, font: { loadSystemFonts: false } })
      .render()
      .asPng();
  const manifest = {
    name: 'Hairpin',
    description: 'Top-down racing, on a new track every race.',
    start_url: './',
    display: 'fullscreen',
    background_color: BACKGROUND,
    theme_color: BACKGROUND,
    icons: ICON_SIZES.flatMap((size) =>
      ['any', 'maskable'].map((purpose) => ({
        src: iconFile(size),
        sizes: `${size}x${size}`,
        type: 'image/png',
        purpose,
      })),
    ),
  };
  return new Map<string, string | Uint8Array>([
    [MANIFEST, JSON.stringify(manifest)],
    ...ICON_SIZES.map((size) => [iconFile(size), draw(size)] as const),
  ]);
}
