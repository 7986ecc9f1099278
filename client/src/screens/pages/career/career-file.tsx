import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { fetchBytes, fetchJson } from '../../blocks/browser/api.ts';
import { download } from '../../blocks/browser/download.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { FileInput } from '../../blocks/ui/file-input.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { sendName } from '../../features/player/identity.ts';

const FILE_URL = '/api/players/me/career-file';
/** More than a career file may be, so that a longer one is refused without being read whole. */
const MOST_READ_BYTES = 1024 * 1024;

/** With no server, a file is what outlasts a browser that clears its storage, and what reaches another device. */
export function CareerFile({ onLoaded }: { onLoaded: () => void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const { failure, run } = useAttempt();
  const save = (): void => run(async () => download(new Blob([await fetchBytes(FILE_URL)]), 'hairpin-career.json'));
  const load = (file: File): void =>
    run(async () => {
      // This may be the first thing that is stored, and a player with no name has no page.
      await sendName();
      await fetchJson(FILE_URL, { method: 'POST', body: file.slice(0, MOST_READ_BYTES) });
      onLoaded();
    });
  return (
    <>
      <div class="row">
        <p class="muted">Your career is kept only in this browser, and Safari clears it after a week away.</p>
        <Button size="small" icon="download" onClick={save}>
          Save to a file
        </Button>
        <Button size="small" icon="upload" onClick={() => input.current?.click()}>
          Load a file
        </Button>
        <FileInput ref={input} accept=".json" onFile={load} />
      </div>
      {failure && <Notice tone="bad">{failure}</Notice>}
    </>
  );
}
