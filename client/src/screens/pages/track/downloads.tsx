import type { JSX } from 'preact';
import { EXPORT_FORMATS, extensionOf, type ExportFormat } from '../../../../../shared/src/protocol/exports.ts';
import type { TrackAnswer } from '../../../../../shared/src/protocol/tracks.ts';
import { fetchBytes } from '../../blocks/browser/api.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { download, fileName } from '../../blocks/browser/download.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { trackUrl } from '../../features/tracks/track-api.ts';

export function Downloads({ stored, name }: { stored: TrackAnswer; name?: string }): JSX.Element {
  const { failure, run } = useAttempt();

  async function save(format: ExportFormat): Promise<void> {
    download(
      new Blob([await fetchBytes(trackUrl(stored.id, name, format))]),
      fileName(stored.name, extensionOf(format)),
    );
  }

  return (
    <Panel title="Download">
      <div class="row">
        {EXPORT_FORMATS.map((format) => (
          <Button key={format} size="small" onClick={() => run(() => save(format))}>
            {format}
          </Button>
        ))}
      </div>
      {failure && <Notice tone="bad">{failure}</Notice>}
    </Panel>
  );
}
