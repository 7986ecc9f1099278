import type { JSX } from 'preact';
import {
  EXPORT_FORMATS,
  EXPORT_INFO,
  extensionOf,
  type ExportFormat,
} from '../../../../../shared/src/protocol/exports.ts';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import { download, fileName } from '../../blocks/browser/download.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { exportTrack } from '../../features/tracks/track-api.ts';

export function ExportDialog({ track, onClose }: { track: TrackData; onClose: () => void }): JSX.Element {
  const { failure, run } = useAttempt();

  async function exportAs(format: ExportFormat): Promise<void> {
    download(await exportTrack(track, format), fileName(track.name, extensionOf(format)));
  }

  return (
    <Dialog title="Export" onClose={onClose}>
      <ul class="exports">
        {EXPORT_FORMATS.map((format) => (
          <li key={format}>
            <Button icon="download" onClick={() => run(() => exportAs(format))}>
              {format.toUpperCase()}
            </Button>
            <span class="muted">{EXPORT_INFO[format].about}</span>
          </li>
        ))}
      </ul>
      {failure && <Notice tone="bad">{failure}</Notice>}
    </Dialog>
  );
}
