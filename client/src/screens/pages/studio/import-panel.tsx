import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../blocks/ui/button.tsx';
import { Segmented, TextField } from '../../blocks/ui/fields.tsx';
import { Folded } from '../../blocks/ui/folded.tsx';
import { plural } from '../../blocks/ui/format.ts';
import { Panel, Tag } from '../../blocks/ui/panel.tsx';
import { problem } from './draft.ts';
import { importWith, isMendedShown, showMended, shownImport, type Import } from './importing.ts';
import { PlaceList } from './place-list.tsx';

/** How the file in hand was read, and what was mended. */
export function ImportPanel(): JSX.Element | null {
  const imported = shownImport.value;
  if (!imported) return null;
  const { mends, notes, verdict } = imported;
  const status = mends.length > 0 ? plural(mends.length, 'mend') : verdict.valid ? 'Nothing to mend' : 'Not mended';
  return (
    <Panel
      title="Import"
      actions={<Tag tone={mends.length > 0 ? 'warn' : 'plain'}>{status}</Tag>}
      class="studio-import"
    >
      {notes.length > 0 && <p class="muted">{notes.join(' ')}</p>}
      {mends.length > 0 && (
        <Segmented
          label="Mending"
          options={['before', 'after']}
          value={isMendedShown.value ? 'after' : 'before'}
          onChange={(side) => showMended(side === 'after')}
        />
      )}
      {isMendedShown.value && <PlaceList kind="Mends" places={mends} />}
      <SizeForm key={imported.files} imported={imported} />
    </Panel>
  );
}

function SizeForm({ imported: { files, options, verdict } }: { imported: Import }): JSX.Element {
  const [length, setLength] = useState('');
  const [width, setWidth] = useState('');

  function submit(event: Event): void {
    event.preventDefault();
    const [lengthM, widthM] = [length, width].map((text) => (text.trim() ? Number(text.replace(',', '.')) : undefined));
    if (Number.isNaN(lengthM) || Number.isNaN(widthM))
      problem.value = 'Give the length and width as numbers of metres.';
    else
      importWith(files, {
        ...options,
        ...(lengthM !== undefined && { scale: undefined, length: lengthM }),
        width: widthM,
      });
  }

  return (
    <Folded title="Size" summary={`${Math.round(verdict.lengthM)} m`}>
      <form class="stack" onSubmit={submit}>
        <div class="studio-pair">
          <TextField
            label="Lap, m"
            inputMode="decimal"
            maxLength={8}
            placeholder="As it is"
            value={length}
            onChange={setLength}
          />
          <TextField
            label="Road width, m"
            inputMode="decimal"
            maxLength={8}
            placeholder="The file's"
            value={width}
            onChange={setWidth}
          />
        </div>
        <Button size="small" type="submit">
          Import again
        </Button>
      </form>
    </Folded>
  );
}
