import type { JSX, Ref } from 'preact';

interface FileInputProps {
  /** Clicking it opens the browser's file picker. */
  ref: Ref<HTMLInputElement>;
  /** Left out for any file. iOS greys out a file whose extension it does not know, even one that is named here. */
  accept?: string;
  multiple?: boolean;
  onFile: (file: File, ...others: File[]) => void;
}

export function FileInput({ ref, accept, multiple, onFile }: FileInputProps): JSX.Element {
  function take({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [file, ...others] = input.files ?? [];
    if (file) onFile(file, ...others);
    // Otherwise, choosing the same file again would send no change event.
    input.value = '';
  }
  return <input ref={ref} type="file" accept={accept} multiple={multiple} hidden onChange={take} />;
}
