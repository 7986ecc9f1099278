import { cleanText } from '../text/clean-text.ts';
import { escapeMarkup, px } from './markup.ts';

export interface Lettering {
  x: number;
  /** Of the middle of the capitals. */
  y: number;
  height: number;
  colour: string;
  anchor?: 'start' | 'middle' | 'end';
  /** Longer text is set smaller. */
  maxWidth?: number;
}

/** Capitals as pen strokes in a box 6 wide and 10 high, so that a picture needs no font on the machine. */
const GLYPHS: Partial<Record<string, string>> = {
  A: 'M0 10V2Q0 0 2 0H4Q6 0 6 2V10M0 6H6',
  B: 'M0 5H4Q6 5 6 7V8Q6 10 4 10H0V0H3.6Q5.6 0 5.6 2V3Q5.6 5 3.6 5',
  C: 'M6 0H2Q0 0 0 2V8Q0 10 2 10H6',
  D: 'M0 0H3Q6 0 6 3V7Q6 10 3 10H0Z',
  E: 'M6 0H0V10H6M0 5H5',
  F: 'M6 0H0V10M0 5H5',
  G: 'M5.6 0H2Q0 0 0 2V8Q0 10 2 10H6V5H3.4',
  H: 'M0 0V10M6 0V10M0 5H6',
  I: 'M0 0V10',
  J: 'M6 0V8Q6 10 4 10H2Q0 10 0 8',
  K: 'M0 0V10M6 0L2 5H0M2 5L6 10',
  L: 'M0 0V10H6',
  M: 'M0 10V0L4 7L8 0V10',
  N: 'M0 10V0L6 10V0',
  O: 'M2 0H4Q6 0 6 2V8Q6 10 4 10H2Q0 10 0 8V2Q0 0 2 0',
  P: 'M0 10V0H4Q6 0 6 2V4Q6 6 4 6H0',
  Q: 'M2 0H4Q6 0 6 2V8Q6 10 4 10H2Q0 10 0 8V2Q0 0 2 0M3.6 7.6L6.4 11.4',
  R: 'M0 10V0H4Q6 0 6 2V3.6Q6 5.6 4 5.6H0M3.4 5.6L6 10',
  S: 'M5.6 0H2Q0 0 0 2V3Q0 5 2 5H4Q6 5 6 7V8Q6 10 4 10H0',
  T: 'M0 0H6M3 0V10',
  U: 'M0 0V8Q0 10 2 10H4Q6 10 6 8V0',
  V: 'M0 0L3 10L6 0',
  W: 'M0 0L2 10L4.5 2L7 10L9 0',
  X: 'M0 0L6 10M6 0L0 10',
  Y: 'M0 0L3 5.6L6 0M3 5.6V10',
  Z: 'M0 0H6L0 10H6',
  0: 'M3 0Q6 0 6 3V7Q6 10 3 10Q0 10 0 7V3Q0 0 3 0',
  1: 'M0 2L2.6 0V10',
  2: 'M0 2Q0 0 2 0H4Q6 0 6 2V3Q6 4.4 4.6 5.4L0 9V10H6',
  3: 'M0 0H4Q6 0 6 2V3Q6 5 4 5H2M4 5Q6 5 6 7V8Q6 10 4 10H0',
  4: 'M4.6 10V0L0 7.4H6',
  5: 'M5.6 0H0V4.4H4Q6 4.4 6 6.4V8Q6 10 4 10H0',
  6: 'M5 0H3Q0 0 0 3V8Q0 10 2 10H4Q6 10 6 8V6.4Q6 4.4 4 4.4H0',
  7: 'M0 0H6L2 10',
  8: 'M2 5Q0 5 0 3V2Q0 0 2 0H4Q6 0 6 2V3Q6 5 4 5H2Q0 5 0 7V8Q0 10 2 10H4Q6 10 6 8V7Q6 5 4 5',
  9: 'M1 10H3Q6 10 6 7V2Q6 0 4 0H2Q0 0 0 2V3.6Q0 5.6 2 5.6H6',
  ' ': '',
  '.': 'M0 9.8V10',
  ',': 'M.4 9.6L0 11.4',
  ':': 'M0 3.4V3.6M0 9.8V10',
  '·': 'M0 4.9V5.1',
  '!': 'M0 0V6.4M0 9.8V10',
  "'": 'M0 0V2.4',
  '-': 'M0 5.4H4',
  _: 'M0 10H6',
  '/': 'M4 0L0 10',
  '(': 'M2 -1Q-2 5 2 11',
  ')': 'M0 -1Q4 5 0 11',
};
const ACCENTS: Partial<Record<string, string>> = {
  '\u0300': 'M-1 -3.6L1 -2.4',
  '\u0301': 'M1 -3.6L-1 -2.4',
  '\u0302': 'M-2 -2.4L0 -3.8L2 -2.4',
  '\u0303': 'M-2.4 -2.6Q-1.2 -4 0 -3T2.4 -3.4',
  '\u0308': 'M-1.6 -2.8v.2M1.6 -2.8v.2',
  '\u030c': 'M-2 -3.8L0 -2.4L2 -3.8',
  '\u0327': 'M.4 10.4Q1.4 12.6 -1 12.8',
};
const GLYPH_HEIGHT = 10;
const USUAL_WIDTH = 6;
const WIDTHS: Partial<Record<string, number>> = { M: 8, W: 9, 1: 3, ' ': 2, '-': 4, '/': 4, '(': 2, ')': 2 };
const THIN = "I.,:·!'";
const TRACKING = 3.4;
const FONTS = "'Segoe UI', Roboto, 'Helvetica Neue', 'Noto Sans', 'DejaVu Sans', Arial, sans-serif";

/** A line of text as SVG. One with a character that has no strokes here is left to the viewer's fonts. */
export function letter(text: string, style: Lettering): string {
  const { x, y, colour, anchor = 'start', maxWidth = Infinity } = style;
  let width = -TRACKING;
  let middle = 0;
  let strokes = '';
  for (const character of cleanText(text).toUpperCase().normalize('NFD')) {
    const accent = ACCENTS[character];
    const glyph = accent ?? GLYPHS[character];
    if (glyph === undefined) return typeset(text, style);
    const start = width + TRACKING;
    if (!accent) {
      width = start + (THIN.includes(character) ? 0 : (WIDTHS[character] ?? USUAL_WIDTH));
      middle = (start + width) / 2;
    }
    if (glyph) strokes += `<path transform="translate(${px(accent ? middle : start)})" d="${glyph}"/>`;
  }
  const scale = Math.min(style.height / GLYPH_HEIGHT, maxWidth / Math.max(1, width));
  const left = x - scale * width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const place = `translate(${px(left)} ${px(y - (scale * GLYPH_HEIGHT) / 2)}) scale(${scale.toFixed(3)})`;
  const pen = `fill="none" stroke="${colour}" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"`;
  return `<g aria-label="${escapeMarkup(text)}" transform="${place}" ${pen}>${strokes}</g>`;
}

function typeset(text: string, { x, y, height, colour, anchor = 'start', maxWidth = Infinity }: Lettering): string {
  // No font's characters are much wider than their size.
  const size = Math.min(1.4 * height, maxWidth / [...text].length);
  const font = `font-family="${FONTS}" font-size="${px(size)}" font-weight="600" text-anchor="${anchor}"`;
  return `<text x="${px(x)}" y="${px(y + 0.36 * size)}" ${font} fill="${colour}">${escapeMarkup(text)}</text>`;
}
