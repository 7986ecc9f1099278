import type { JSX, Ref } from 'preact';

interface FileInputProps {
  /** Clicking it opens the browser's file picker. */
  ref: Ref<HTMLInputElement>;
  accept: string;
  onFile: (file: File) => void;
}

export function FileInput({ ref, accept, onFile }: FileInputProps): JSX.Element {
  function take({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0];
    if (file) onFile(file);
    // Or choosing the same file again, once mended, would not count as a change.
    input.value = '';
  }
  return <input ref={ref} type="file" accept={accept} hidden onChange={take} />;
}
