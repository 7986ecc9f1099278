import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { IMPORT_TITLES } from '../../../../../shared/src/protocol/imports.ts';
import { raceAddress } from '../../blocks/browser/addresses.ts';
import { useLateRoute } from '../../blocks/navigation/late-route.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { FileInput } from '../../blocks/ui/file-input.tsx';
import { storeTrack } from '../../features/tracks/track-api.ts';
import { draft, problem } from './draft.ts';
import { ExportDialog } from './export-dialog.tsx';
import { takeFiles } from './importing.ts';
import { SaveDialog } from './save-dialog.tsx';
import { verdict } from './verdict.ts';

export function StudioActions(): JSX.Element {
  const route = useLateRoute();
  const [dialog, setDialog] = useState<'export' | 'save'>();
  const [isLeaving, setLeaving] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const track = draft.value?.track;
  const isFaulty = verdict.value?.valid === false;
  const needsDrivable = {
    disabled: !track || isFaulty || isLeaving,
    title: isFaulty ? 'Mend the faults first' : undefined,
  };
  const close = (): void => setDialog(undefined);

  function race(mode: 'race' | 'watch'): void {
    if (!track) return;
    setLeaving(true);
    storeTrack(track)
      .then(({ id }) => route(raceAddress(id, mode)))
      .catch(({ message }: Error) => (problem.value = message))
      .finally(() => setLeaving(false));
  }

  return (
    <div class="studio-actions">
      <FileInput ref={picker} multiple onFile={takeFiles} />
      <Button
        icon="upload"
        title={`A track, map, GPS log or drawing: ${IMPORT_TITLES}. Or drop it on this page`}
        onClick={() => picker.current?.click()}
      >
        Import
      </Button>
      <Button icon="download" disabled={!track} onClick={() => setDialog('export')}>
        Export
      </Button>
      <Button icon="check" {...needsDrivable} onClick={() => setDialog('save')}>
        Save
      </Button>
      <Button icon="bot" {...needsDrivable} onClick={() => race('watch')}>
        Watch bots
      </Button>
      <Button variant="primary" icon="flag" {...needsDrivable} onClick={() => race('race')}>
        Race it
      </Button>
      {track && dialog === 'export' && <ExportDialog track={track} onClose={close} />}
      {track && dialog === 'save' && <SaveDialog track={track} onClose={close} />}
    </div>
  );
}
