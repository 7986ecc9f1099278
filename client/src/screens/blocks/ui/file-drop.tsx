import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import './file-drop.css';
import { Icon } from './icon.tsx';

interface FileDropProps {
  label: string;
  onFile: (file: File, ...others: File[]) => void;
}

/** Takes files dropped anywhere on the page. */
export function FileDrop({ label, onFile }: FileDropProps): JSX.Element | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    // Each element that the file passes over is entered before the last is left.
    let depth = 0;
    const on = (type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => unknown): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
        setOver(depth > 0);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on('dragenter', () => depth++);
    on('dragover', () => (depth ||= 1));
    on('dragleave', () => depth--);
    on('drop', ({ dataTransfer }) => {
      depth = 0;
      const [file, ...others] = dataTransfer?.files ?? [];
      if (file) onFile(file, ...others);
    });
    return () => listening.abort();
  }, [onFile]);

  if (!isOver) return null;
  return (
    <div class="file-drop display">
      <Icon name="upload" />
      {label}
    </div>
  );
}
