import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect } from 'preact/hooks';
import { FileDrop } from '../../blocks/ui/file-drop.tsx';
import { Page } from '../../blocks/ui/page.tsx';
import { draft, problem, redo, undo } from './draft.ts';
import { dragged } from './editor.ts';
import { GeneratorPanel } from './generator-panel.tsx';
import { takeFiles } from './importing.ts';
import { Messages } from './messages.tsx';
import { RejectedPanel } from './rejected-panel.tsx';
import { generate, openStored } from './sources.ts';
import { StudioActions } from './studio-actions.tsx';
import './studio-parts.css';
import './studio.css';
import { keepChecking } from './verdict.ts';
import { Workbench } from './workbench.tsx';

export function StudioPage(): JSX.Element {
  const address = useLocation();
  useEffect(keepChecking, []);
  // The draft is kept after the page closes, but its messages are not.
  useEffect(() => () => void (problem.value = undefined), []);
  useEffect(() => {
    addEventListener('keydown', onHistoryKey);
    return () => removeEventListener('keydown', onHistoryKey);
  }, []);
  useEffect(() => {
    const { track, name } = address.query;
    if (track) {
      void openStored(track, name);
      // From here on, a reload brings back the edits and not the stored track.
      address.route('/studio', true);
    } else if (!draft.value) {
      void generate();
    }
  }, []);

  return (
    <Page title={draft.value?.track.name ?? 'Studio'} actions={<StudioActions />} wide>
      <div class="studio">
        {draft.value ? (
          <Workbench draft={draft.value} />
        ) : (
          <div class="studio-view">
            <div class="track-map">
              <Messages />
            </div>
          </div>
        )}
        <div class="studio-make">
          <GeneratorPanel />
          <RejectedPanel />
        </div>
      </div>
      <FileDrop label="Drop a track, map, GPS log or drawing" onFile={takeFiles} />
    </Page>
  );
}

function onHistoryKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  // A text field has an undo of its own.
  if (dragged.value || document.querySelector('dialog[open], input[type=text]:focus')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}
