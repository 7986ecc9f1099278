import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { LONGEST_WORLD_SEED } from '../../../../../shared/src/track/files/read-world-options.ts';
import {
  CITY_SETTINGS,
  cityOptions,
  PADDOCK_SETTINGS,
  paddockOptions,
  type Setting,
  type WorldOptions,
} from '../../../../../shared/src/track/world-options.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Slider, TextField, Toggle } from '../../blocks/ui/fields.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import { PatternField } from './pattern-field.tsx';
import { parameters } from './sources.ts';
import { changeWorld, isGraphShown, setWorld } from './world-editing.ts';

type CityName = keyof typeof CITY_SETTINGS;
type PaddockName = keyof typeof PADDOCK_SETTINGS;

const TITLES: Record<CityName | PaddockName, string> = {
  sizeM: 'City size',
  complexity: 'Complexity',
  variation: 'Variation',
  connectivity: 'Connectivity',
  snapM: 'Snap distance',
  districts: 'Districts',
  landmarks: 'Landmarks',
  storeys: 'Height in storeys',
  count: 'Halls and yards',
  smallestM: 'Smallest size',
  largestM: 'Largest size',
  spacingM: 'Spacing',
};

/** The options that are saved with the track. Simple mode shows only the city's size and complexity. */
export function WorldPanels({ world = {}, hasCity }: { world?: WorldOptions; hasCity: boolean }): JSX.Element {
  const isAdvanced = parameters.value.mode === 'advanced';
  return (
    <>
      {hasCity && <CityPanel world={world} isAdvanced={isAdvanced} />}
      {isAdvanced && <PaddockPanel world={world} />}
    </>
  );
}

function CityPanel({ world, isAdvanced }: { world: WorldOptions; isAdvanced: boolean }): JSX.Element {
  const values = cityOptions(world);
  const names = (Object.keys(CITY_SETTINGS) as CityName[]).filter(
    (name) => isAdvanced || CITY_SETTINGS[name].mode === 'simple',
  );
  return (
    <Panel title="City" actions={<ResetButton part="city" world={world} />}>
      {isAdvanced && <PatternField pattern={values.pattern} />}
      {names.map((name) => (
        <SettingSlider
          key={name}
          name={name}
          setting={CITY_SETTINGS[name]}
          value={values[name]}
          onChange={(value) => changeWorld({ city: { [name]: value } }, name)}
        />
      ))}
      <Button
        size="small"
        icon="refresh"
        onClick={() => changeWorld({ seed: Math.random().toString(36).slice(2, 10) })}
      >
        Another city
      </Button>
    </Panel>
  );
}

function PaddockPanel({ world }: { world: WorldOptions }): JSX.Element {
  const values = paddockOptions(world);
  useEffect(() => () => void (isGraphShown.value = false), []);

  /** Moving one size past the other moves both. */
  function change(name: PaddockName, value: number): void {
    const pushed = {
      ...(name === 'smallestM' && value > values.largestM && { largestM: value }),
      ...(name === 'largestM' && value < values.smallestM && { smallestM: value }),
    };
    changeWorld({ paddock: { ...pushed, [name]: value } }, name);
  }

  return (
    <Panel title="Paddock" actions={<ResetButton part="paddock" world={world} />}>
      {(Object.keys(PADDOCK_SETTINGS) as PaddockName[]).map((name) => (
        <SettingSlider
          key={name}
          name={name}
          setting={PADDOCK_SETTINGS[name]}
          value={values[name]}
          onChange={(value) => change(name, value)}
        />
      ))}
      <TextField
        label="Paddock seed"
        placeholder="The track’s own"
        maxLength={LONGEST_WORLD_SEED}
        value={values.seed ?? ''}
        onChange={(seed) => changeWorld({ paddock: { seed: seed || undefined } }, 'paddock seed')}
      />
      <Toggle
        label="Show the room graph"
        value={isGraphShown.value}
        onChange={(isShown) => (isGraphShown.value = isShown)}
      />
    </Panel>
  );
}

function ResetButton({ part, world }: { part: 'city' | 'paddock'; world: WorldOptions }): JSX.Element {
  const rest = { ...world, [part]: undefined };
  // With nothing else set, the seed goes too, and the track has its plain id again.
  const reset = (): boolean => setWorld(rest.city || rest.paddock ? rest : {});
  const isUsual = !world[part] && (!world.seed || Boolean(rest.city || rest.paddock));
  return (
    <Button size="small" variant="quiet" aria-label={`Reset the ${part}`} unavailable={isUsual} onClick={reset}>
      Reset
    </Button>
  );
}

interface SettingSliderProps {
  name: CityName | PaddockName;
  setting: Setting;
  value: number;
  onChange: (value: number) => void;
}

function SettingSlider({
  name,
  setting: { label, least, most, step },
  value,
  onChange,
}: SettingSliderProps): JSX.Element {
  const format = (shown: number): string =>
    step < 1 ? `${Math.round(100 * shown)}%` : `${shown}${name.endsWith('M') ? ' m' : ''}`;
  return (
    <div title={label}>
      <Slider label={TITLES[name]} min={least} max={most} {...{ step, value, format, onChange }} />
    </div>
  );
}
