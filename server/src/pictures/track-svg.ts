import type { Track } from '../../../shared/src/track/track.ts';

export function trackSvg(track: Track): string {
  const { minX, minY, maxX, maxY } = track.bounds;
  const line = Array.from(track.x, (x, i) => `${x.toFixed(1)},${(-track.y[i]).toFixed(1)}`).join(' ');
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${minX} ${-maxY} ${maxX - minX} ${maxY - minY}"><polygon points="${line}" fill="none" stroke="#333" stroke-width="14"/></svg>\n`;
}
