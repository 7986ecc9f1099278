import { cleanText } from '../text/clean-text.ts';

/** Text made safe for SVG and HTML, in content and in quoted attributes. */
export function escapeMarkup(text: string): string {
  return cleanText(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** A tenth of a pixel is as fine as anyone can see. */
export function px(value: number): number {
  return Math.round(value * 10) / 10;
}
