import { renderAsync } from '@resvg/resvg-js';

/** Draws an SVG at its own size, off the main thread. */
export async function svgToPng(svg: string): Promise<Buffer> {
  // Finding the machine's fonts takes longer than most drawings.
  const image = await renderAsync(svg, { font: { loadSystemFonts: svg.includes('<text') }, logLevel: 'off' });
  return image.asPng();
}
