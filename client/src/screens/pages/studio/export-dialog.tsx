import type { JSX } from 'preact';
import { EXPORT_FORMATS, extensionOf, type ExportFormat } from '../../../../../shared/src/protocol/tracks.ts';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import { download, fileName } from '../../blocks/browser/download.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { exportTrack } from '../../features/tracks/track-api.ts';

const PURPOSES: Record<ExportFormat, string> = {
  csv: 'The centre line and widths, a point about every 5 m.',
  json: 'The exact track, to open in Hairpin again.',
  svg: 'A map that scales.',
  png: 'A picture of the map.',
  geojson: 'A line for map tools, back where it was if it came from a map.',
  torcs: 'A track for the TORCS racing simulator.',
};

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
            <span class="muted">{PURPOSES[format]}</span>
          </li>
        ))}
      </ul>
      {failure && <Notice tone="bad">{failure}</Notice>}
    </Dialog>
  );
}
