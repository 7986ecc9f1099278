import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { EXPORT_FORMATS, type ExportFormat, type TrackAnswer } from '../../../../../shared/src/protocol/tracks.ts';
import { fetchBytes, type ApiError } from '../../blocks/browser/api.ts';
import { download, fileName } from '../../blocks/browser/download.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { trackUrl } from '../../features/tracks/track-api.ts';

export function Downloads({ stored, name }: { stored: TrackAnswer; name?: string }): JSX.Element {
  const [failure, setFailure] = useState<string>();

  function save(format: ExportFormat): void {
    setFailure(undefined);
    fetchBytes(trackUrl(stored.id, name, format)).then(
      (bytes) => download(new Blob([bytes]), fileName(stored.name, format)),
      (error: ApiError) => setFailure(error.message),
    );
  }

  return (
    <Panel title="Download">
      <div class="row">
        {EXPORT_FORMATS.map((format) => (
          <Button key={format} size="small" onClick={() => save(format)}>
            {format}
          </Button>
        ))}
      </div>
      {failure && <Notice tone="bad">{failure}</Notice>}
    </Panel>
  );
}
