import type { ComponentChildren, JSX } from 'preact';
import { SKILL_SETTINGS } from '../../../../../../shared/src/bots/skills.ts';
import { WEATHER_SETTINGS } from '../../../../../../shared/src/physics/weather.ts';
import type { RoomSettings } from '../../../../../../shared/src/protocol/messages.ts';
import { GRID_ORDERS, MAX_CARS } from '../../../../../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../../../../../shared/src/race/race.ts';
import { DIFFICULTIES } from '../../../../../../shared/src/track/difficulty.ts';
import type { Scene } from '../../../../frame/frame.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { Segmented, Select, Stepper, Toggle } from '../../../blocks/ui/fields.tsx';
import { useFleeting } from '../../../blocks/ui/fleeting.ts';
import { Panel } from '../../../blocks/ui/panel.tsx';
import { CarChoice, favouriteCar } from '../../../features/cars/cars.tsx';
import { botSkill } from '../../../features/player/preferences.ts';
import { useThemeOptions } from '../../../features/tracks/themes.tsx';
import type { Send } from '../seat/send.ts';
import { GRID_NOTES, MODE_NOTES, SKILL_NOTES, weatherNote } from './setting-notes.ts';

/** The host's choice shows at once, so that quick clicks add up at any ping; after this, the room's word counts. */
const ANSWER_WITHIN_MS = 2000;

interface RaceSettingsProps {
  view: RoomView;
  scene: Scene | undefined;
  send: Send;
}

export function RaceSettings({ view, scene, send }: RaceSettingsProps): JSX.Element {
  const themes = [{ value: '', label: 'Varied' }, ...(useThemeOptions() ?? [])];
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
      if (change.car) favouriteCar.value = change.car;
    },
  });
  const [skill, grid, contact] = [setting('skill'), setting('grid'), setting('contact')];
  const [mode, difficulty, theme] = [setting('mode'), setting('difficulty'), setting('theme')];
  const themeTitle = themes.find(({ value }) => value === theme.value)?.label ?? theme.value;
  return (
    <Panel title="Race" class="race-settings" actions={disabled && <span class="label">Set by the host</span>}>
      <div class="race-fields">
        <CarChoice hasNote {...setting('car')} />
        <Segmented label="Mode" options={Object.keys(MODE_NOTES)} note={MODE_NOTES[mode.value]} {...mode} />
        <Segmented label="Weather" options={WEATHER_SETTINGS} note={weatherNote(view, scene)} {...setting('weather')} />
        <Stepper label="Laps" min={1} max={MAX_LAPS} {...setting('laps')} />
        <Stepper label="Bots" min={0} max={MAX_CARS - 1} {...setting('bots')} />
        <Folded title="Bots’ skill" summary={skill.value}>
          <Segmented label="Bots’ skill" options={SKILL_SETTINGS} note={SKILL_NOTES[skill.value]} {...skill} />
        </Folded>
        <Folded title="Difficulty and theme" summary={`${difficulty.value}, ${themeTitle.toLowerCase()}`}>
          <Segmented label="Track difficulty" options={DIFFICULTIES} {...difficulty} />
          <Select label="Theme" options={themes} {...theme} />
        </Folded>
        <Folded title="Grid and contact" summary={`${grid.value}, ${contact.value ? 'on' : 'off'}`}>
          <Segmented label="Grid" options={GRID_ORDERS} note={GRID_NOTES[grid.value]} {...grid} />
          <Toggle label="Contact between cars" {...contact} />
        </Folded>
      </div>
    </Panel>
  );
}

function Folded({
  title,
  summary,
  children,
}: {
  title: string;
  summary: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <details class="race-rules">
      <summary>
        <span class="label">{title}</span> <span>{summary}</span>
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
