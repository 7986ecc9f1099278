import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { TrackAnswer } from '../../../../../shared/src/protocol/tracks.ts';
import { MAX_TRACK_NAME_LENGTH, type TrackData } from '../../../../../shared/src/track/track-data.ts';
import { trackAddress } from '../../blocks/browser/addresses.ts';
import { fetchJson } from '../../blocks/browser/api.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { CopyLink } from '../../blocks/ui/copy-link.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { TextField } from '../../blocks/ui/fields.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { saveTrack, storeTrack, trackUrl } from '../../features/tracks/track-api.ts';
import { changeTrack } from './draft.ts';

interface Saved {
  address: string;
  /** The name that the same track already had in the gallery. */
  firstName?: string;
}

export function SaveDialog({ track, onClose }: { track: TrackData; onClose: () => void }): JSX.Element {
  const [name, setName] = useState(track.name);
  const [saved, setSaved] = useState<Saved>();
  const { isBusy, failure, run } = useAttempt();
  const form = useRef<HTMLFormElement>(null);
  // After the dialog's own effect, which gives the focus to its close button.
  useLayoutEffect(() => {
    const input = form.current?.querySelector('input');
    input?.focus();
    input?.select();
  }, []);

  function submit(event: Event): void {
    event.preventDefault();
    run(() => saveAs(track, name).then(setSaved));
  }

  return (
    <Dialog title={HAS_SERVER ? 'Save and share' : 'Save'} onClose={onClose}>
      {saved ? (
        <>
          <Notice tone="good">
            Saved to the gallery.{' '}
            {saved.firstName && (
              <>
                The same track is also there as “<bdi>{saved.firstName}</bdi>”.
              </>
            )}
          </Notice>
          <CopyLink label="Link to this track" to={saved.address} />
          <div class="studio-pair">
            <LinkButton variant="primary" href={saved.address}>
              Open its page
            </LinkButton>
            <Button onClick={onClose}>Keep editing</Button>
          </div>
        </>
      ) : (
        <form ref={form} class="stack" onSubmit={submit}>
          <TextField label="Name" maxLength={MAX_TRACK_NAME_LENGTH} value={name} onChange={setName} />
          <p class="muted">
            {HAS_SERVER
              ? 'Everyone on this server can see and race it.'
              : 'It stays in this browser: export it to share it.'}{' '}
            Later edits make a new track.
          </p>
          {failure && <Notice tone="bad">{failure}</Notice>}
          <Button type="submit" variant="primary" disabled={isBusy || name.trim() === ''}>
            Save to the gallery
          </Button>
        </form>
      )}
    </Dialog>
  );
}

async function saveAs(track: TrackData, name: string): Promise<Saved> {
  const stored = await storeTrack(track);
  const saved = await saveTrack(stored.id, name);
  if (saved.name !== track.name) changeTrack({ name: saved.name });
  const own = await fetchJson<TrackAnswer>(trackUrl(stored.id));
  if (own.name === saved.name) return { address: trackAddress(saved.id) };
  return { address: trackAddress(saved.id, saved.name), firstName: own.name };
}
