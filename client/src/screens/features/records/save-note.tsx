import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import type { SaveStatus } from '../../../../../shared/src/protocol/records.ts';
import { isRemembered } from '../../../storage/remembered.ts';
import { Icon, type IconName } from '../../blocks/ui/icon.tsx';
import './save-note.css';

const NOTES: Record<Exclude<SaveStatus, ''>, [icon: IconName, text: string]> = {
  saving: ['upload', 'Saving…'],
  saved: ['check', 'Saved'],
  delayed: ['warning', 'Not saved yet. The server keeps trying.'],
  lost: ['warning', `Not saved: ${HAS_SERVER ? 'the server' : 'this browser'} could not store it.`],
  anonymous: ['warning', 'Not saved: your data was deleted. Reload to start afresh.'],
};

export function isUnsaved(status: SaveStatus): boolean {
  return status !== '' && NOTES[status][0] === 'warning';
}

/** Whether the player's laps and results in this room have been saved. */
export function SaveNote({ status }: { status: SaveStatus }): JSX.Element | null {
  if (!status) return null;
  const [icon, text] = NOTES[status];
  return (
    <p class="save-note" data-icon={icon} role="status">
      <Icon name={icon} /> {text}
      {HAS_SERVER && status === 'saved' && !isRemembered('token') && ', but this browser will forget that it is yours'}
    </p>
  );
}
