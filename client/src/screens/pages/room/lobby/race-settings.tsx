import type { JSX } from 'preact';
import { SKILL_SETTINGS } from '../../../../../../shared/src/bots/skills.ts';
import type { RoomSettings } from '../../../../../../shared/src/protocol/messages.ts';
import { GRID_ORDERS, MAX_CARS } from '../../../../../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../../../../../shared/src/race/race.ts';
import { DIFFICULTIES } from '../../../../../../shared/src/track/difficulty.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { Segmented, Select, Stepper, Toggle } from '../../../blocks/ui/fields.tsx';
import { useFleeting } from '../../../blocks/ui/fleeting.ts';
import { Panel } from '../../../blocks/ui/panel.tsx';
import { botSkill } from '../../../features/player/preferences.ts';
import { useThemeOptions } from '../../../features/tracks/themes.tsx';
import type { Send } from '../seat/send.ts';
import { GRID_NOTES, SKILL_NOTES } from './setting-notes.ts';

/** The host's choice shows at once, so that quick clicks add up at any ping; after this, the room's word counts. */
const ANSWER_WITHIN_MS = 2000;

export function RaceSettings({ view, send }: { view: RoomView; send: Send }): JSX.Element {
  const themeOptions = useThemeOptions() ?? [];
  const [asked, setAsked] = useFleeting<Partial<RoomSettings>>(ANSWER_WITHIN_MS);
  const disabled = !view.me?.isHost;
  const setting = <Key extends keyof RoomSettings>(
    key: Key,
  ): { value: RoomSettings[Key]; disabled: boolean; onChange: (value: RoomSettings[Key]) => void } => ({
    value: asked?.[key] ?? view.settings[key],
    disabled,
    onChange: (value) => {
      const change: Partial<RoomSettings> = { [key]: value };
      setAsked({ ...asked, ...change });
      send('settings', change);
      if (change.skill && view.players.length === 1) botSkill.value = change.skill;
    },
  });
  const [skill, grid, contact] = [setting('skill'), setting('grid'), setting('contact')];
  return (
    <Panel title="Race" class="race-settings" actions={disabled && <span class="label">Set by the host</span>}>
      <div class="race-fields">
        <Stepper label="Laps" min={1} max={MAX_LAPS} {...setting('laps')} />
        <Stepper label="Bots" min={0} max={MAX_CARS - 1} {...setting('bots')} />
        <Segmented label="Bots’ skill" options={SKILL_SETTINGS} note={SKILL_NOTES[skill.value]} {...skill} />
        <Segmented label="Track difficulty" options={DIFFICULTIES} {...setting('difficulty')} />
        <Select label="Theme" options={[{ value: '', label: 'Varied' }, ...themeOptions]} {...setting('theme')} />
        <details class="race-rules">
          <summary>
            <span class="label">Grid and contact</span>{' '}
            <span>
              {grid.value}, {contact.value ? 'on' : 'off'}
            </span>
          </summary>
          <div class="stack">
            <Segmented label="Grid" options={GRID_ORDERS} note={GRID_NOTES[grid.value]} {...grid} />
            <Toggle label="Contact between cars" {...contact} />
          </div>
        </details>
      </div>
    </Panel>
  );
}
