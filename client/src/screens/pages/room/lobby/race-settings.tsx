import type { JSX } from 'preact';
import { SKILL_SETTINGS } from '../../../../../../shared/src/bots/skills.ts';
import { WEATHER_SETTINGS } from '../../../../../../shared/src/physics/weather.ts';
import { CUP_RACES } from '../../../../../../shared/src/protocol/cup-state.ts';
import type { RoomSettings } from '../../../../../../shared/src/protocol/messages.ts';
import { MODE_INFO, MODE_NAMES, modeInfo } from '../../../../../../shared/src/protocol/modes.ts';
import { BRIDGE_SETTINGS, LENGTH_SETTINGS, VARIED } from '../../../../../../shared/src/protocol/track-settings.ts';
import { GRID_ORDERS, MAX_CARS } from '../../../../../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../../../../../shared/src/race/race.ts';
import { DIFFICULTIES } from '../../../../../../shared/src/styles/style.ts';
import type { Scene } from '../../../../frame/frame.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { Segmented, Select, Stepper, Toggle } from '../../../blocks/ui/fields.tsx';
import { Folded } from '../../../blocks/ui/folded.tsx';
import { plural } from '../../../blocks/ui/format.ts';
import { Panel } from '../../../blocks/ui/panel.tsx';
import { useExpiring } from '../../../blocks/ui/status.tsx';
import { CarChoice, favouriteCar } from '../../../features/cars/cars.tsx';
import { botSkill } from '../../../features/player/preferences.ts';
import { STYLE_OPTIONS } from '../../../features/tracks/styles.ts';
import { useThemeOptions } from '../../../features/tracks/themes.tsx';
import { MIXED } from '../address.ts';
import { ChatToggle } from '../chat/chat-toggle.tsx';
import { CupLink } from '../cup/cup-panel.tsx';
import type { Send } from '../seat/send.ts';
import { presetOf, PRESETS } from './presets.ts';
import { GRID_NOTES, SKILL_NOTES, weatherNote } from './setting-notes.ts';

/** The host's choice shows at once, so that quick clicks add up at any ping; after this, the room's state shows. */
const ANSWER_WITHIN_MS = 2000;

const CUP_MODES = [MIXED, ...MODE_NAMES.map((value) => ({ value, label: MODE_INFO[value].label }))] as const;
const STYLES = [{ value: VARIED, label: 'Varied' }, ...STYLE_OPTIONS, { value: 'radial', label: 'Radial' }] as const;

interface RaceSettingsProps {
  view: RoomView;
  scene: Scene | undefined;
  send: Send;
}

export function RaceSettings({ view, scene, send }: RaceSettingsProps): JSX.Element {
  const themes = [{ value: '', label: 'Varied' }, ...(useThemeOptions() ?? [])];
  const [asked, setAsked] = useExpiring<Partial<RoomSettings>>(ANSWER_WITHIN_MS);

  const disabled = !view.me?.isHost;
  const shown = { ...view.settings, ...asked };

  function change(wanted: Partial<RoomSettings>): void {
    setAsked({ ...asked, ...wanted });
    send('settings', wanted);
    if (wanted.skill && view.players.length === 1) botSkill.value = wanted.skill;
    if (wanted.car || wanted.autoCar) favouriteCar.value = wanted.car ?? '';
  }
  const setting = <Key extends keyof RoomSettings>(
    key: Key,
  ): { value: RoomSettings[Key]; disabled: boolean; onChange: (value: RoomSettings[Key]) => void } => ({
    value: shown[key],
    disabled,
    onChange: (value) => change({ [key]: value }),
  });

  const hasLaps = !modeInfo(shown.mode).isKnockout || (shown.cup > 0 && shown.cupMixed);
  const bots = Math.min(shown.bots, MAX_CARS - view.players.length);
  const summary = [hasLaps && plural(shown.laps, 'lap'), shown.weather, plural(bots, 'bot')];
  return (
    <Panel title="Race" class="race-settings" actions={disabled && <span class="label">Set by the host</span>}>
      <div class="presets">
        <Segmented
          label="Mode"
          options={Object.entries(PRESETS).map(([value, { label }]) => ({ value, label }))}
          note={shown.cup > 0 ? 'A few races for points, and a podium at the end.' : modeInfo(shown.mode).about}
          value={presetOf(shown)}
          disabled={disabled}
          onChange={(preset) => change(PRESETS[preset].settings)}
        />
      </div>
      {shown.cup > 0 && (
        <div class="race-fields paired-fields">
          <Stepper label="Races" min={CUP_RACES.least} max={CUP_RACES.most} {...setting('cup')} />
          <Select
            label="Kind of race"
            options={CUP_MODES}
            value={shown.cupMixed ? MIXED : shown.mode}
            disabled={disabled}
            onChange={(mode) => change(mode === MIXED ? { cupMixed: true } : { cupMixed: false, mode })}
          />
        </div>
      )}
      <div class="race-fields paired-fields">
        <Select label="Track style" options={STYLES} {...setting('style')} />
        {shown.cup === 0 && <Select label="Track length" options={LENGTH_SETTINGS} {...setting('length')} />}
      </div>
      <CarChoice
        hasNote
        suited={view.settings.car}
        value={shown.autoCar ? '' : shown.car}
        disabled={disabled}
        onChange={(car) => change(car ? { car, autoCar: false } : { autoCar: true })}
      />
      {shown.weather !== 'dry' && <p class="muted field-note">{weatherNote(view, scene)}</p>}
      <Folded title="More settings" summary={summary.filter(Boolean).join(', ')}>
        <div class="race-fields">
          <Stepper
            label="Laps"
            min={1}
            max={MAX_LAPS}
            value={shown.laps}
            disabled={disabled || !hasLaps}
            onChange={(laps) => change({ laps, autoLaps: false })}
          />
          <Stepper label="Bots" min={0} max={MAX_CARS - 1} {...setting('bots')} />
          <Toggle label="Laps to suit the track" {...setting('autoLaps')} />
          <Segmented
            label="Weather"
            options={WEATHER_SETTINGS}
            note="Only dry laps set records."
            {...setting('weather')}
          />
          <Segmented
            label="Bots’ skill"
            options={SKILL_SETTINGS}
            note={SKILL_NOTES[shown.skill]}
            {...setting('skill')}
          />
          <Segmented label="Track difficulty" options={DIFFICULTIES} {...setting('difficulty')} />
          <Select label="Theme" options={themes} {...setting('theme')} />
          <Segmented label="Starting order" options={GRID_ORDERS} note={GRID_NOTES[shown.grid]} {...setting('grid')} />
          <Segmented label="Bridge" options={BRIDGE_SETTINGS} {...setting('bridge')} />
          <Toggle label="Contact between cars" {...setting('contact')} />
          <ChatToggle view={view} send={send} />
        </div>
      </Folded>
      {view.cup && <CupLink settings={view.settings} />}
    </Panel>
  );
}
