import { expect, test } from '@jest/globals';
import { Resvg } from '@resvg/resvg-js';
import { svgToPng } from '../../../../server/src/pictures/export-file.ts';
import { histogramSvg } from '../../../../server/src/pictures/histogram.ts';
import { letter } from '../../../../shared/src/pictures/lettering.ts';
import { trackSvg } from '../../../../shared/src/pictures/track-svg.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { eightData, oval } from '../../../support/tracks.ts';

test('a map carries the name, length, corners and sectors', async () => {
  const svg = trackSvg(oval());
  const labels = [...svg.matchAll(/aria-label="([^"]*)"/g)].map((match) => match[1]);
  expect(labels).toEqual(
    expect.arrayContaining(['Oval', '0.851 km · 2 corners · anticlockwise', '1', '2', 'Sector 3']),
  );
  const png = await svgToPng(svg);
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 1200, 800]);
});

test.each(['<script>"&\'', "Bob's \u0000ring", '鈴鹿 \ud800', ''])('the name %j stays text in a sound SVG', (name) => {
  const svg = trackSvg(buildTrack({ ...eightData(), name }));
  expect(svg).not.toMatch(/<script|NaN|undefined/);
  expect(new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' }).width).toBe(1200);
});

test('Latin lettering needs no font, and shrinks to the room it has', () => {
  const text = letter('São Paulo Nürburgring 24', { x: 0, y: 50, height: 40, colour: 'red', maxWidth: 300 });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="999" height="99">${text}</svg>`;
  const box = new Resvg(svg, { font: { loadSystemFonts: false } }).getBBox()!;
  expect(Math.abs(box.width - 300)).toBeLessThan(5);
});

test.each([[[7]], [[0, 0, 0]], [[1, 1.5, 2, 250, 250]]])('a histogram of %j counts every value once', (values) => {
  const svg = histogramSvg({ label: 'a', values }, { label: 'b', values });
  const counts = [...svg.matchAll(/<title>(\d+)/g)].map((match) => Number(match[1]));
  expect(counts.reduce((sum, count) => sum + count)).toBe(values.length);
});
