/** A name that every file system takes. */
export function fileName(trackName: string, format: string): string {
  const words = trackName.match(/[\p{L}\p{M}\p{N}-]+/gu) ?? ['track'];
  return `${words.join('_')}.${format}`;
}
