/** Long enough for the browser to have taken the file. */
const RELEASE_MS = 60_000;

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MS);
}

/** A name that every file system takes. */
export function fileName(title: string, format: string): string {
  const words = title.match(/[\p{L}\p{M}\p{N}-]+/gu) ?? ['track'];
  return `${words.join('_')}.${format}`;
}
