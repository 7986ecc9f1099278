import { renderAsync } from '@resvg/resvg-js';
import { exportText } from '../../../shared/src/exporter/export-text.ts';
import type { ExportFormat } from '../../../shared/src/protocol/exports.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';

export async function exportFile(data: TrackData, format: ExportFormat): Promise<string | Uint8Array> {
  const text = await exportText(data, format);
  return format === 'png' ? svgToPng(text) : text;
}

/** Draws an SVG at its own size, off the main thread. */
export async function svgToPng(svg: string): Promise<Buffer> {
  // Finding the machine's fonts takes longer than most drawings.
  const image = await renderAsync(svg, { font: { loadSystemFonts: svg.includes('<text') }, logLevel: 'off' });
  return image.asPng();
}
