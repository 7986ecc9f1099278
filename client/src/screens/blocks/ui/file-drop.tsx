import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import './file-drop.css';
import { Icon } from './icon.tsx';

/** Takes a file dropped anywhere on the page. */
export function FileDrop({ label, onFile }: { label: string; onFile: (file: File) => void }): JSX.Element | null {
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
      const file = dataTransfer?.files[0];
      if (file) onFile(file);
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
