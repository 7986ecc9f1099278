import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { LONGEST_SEED, METHODS } from '../../../../../shared/src/protocol/generator.ts';
import { styleNamed, type StyleName } from '../../../../../shared/src/styles/builtin-styles.ts';
import { DIFFICULTIES } from '../../../../../shared/src/styles/style.ts';
import { DEFAULT_THEME } from '../../../../../shared/src/track/track-data.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Segmented, Select, Slider, TextField, Toggle } from '../../blocks/ui/fields.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import { STYLE_OPTIONS } from '../../features/tracks/styles.ts';
import { useThemeOptions } from '../../features/tracks/themes.tsx';
import { changeTrack, draft } from './draft.ts';
import { DIRECTION_CHOICES, MODES, optionsOf, rangesOf, type Parameters } from './parameters.ts';
import { generate, generateAtRandom, parameters } from './sources.ts';

const SETTLE_MS = 400;

export function GeneratorPanel(): JSX.Element {
  const form = parameters.value;
  const { method, length, width = form.width } = optionsOf(form);
  const ranges = rangesOf(form);
  const theme = draft.value?.track.theme ?? DEFAULT_THEME;
  const themes = useThemeOptions() ?? [{ value: theme, label: theme }];
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  const write = <Key extends keyof Parameters>(key: Key, value: Parameters[Key]): void => {
    parameters.value = { ...parameters.value, [key]: value };
  };
  /** The track follows the control at once, unless that would replace someone's edits. */
  const adjust =
    <Key extends keyof Parameters>(key: Key) =>
    (value: Parameters[Key]): void => {
      write(key, value);
      clearTimeout(timer.current);
      timer.current = window.setTimeout(() => draft.value?.isPristine && void generate(), SETTLE_MS);
    };
  /** A style brings its usual size, and a theme that suits it if the present one does not. */
  const chooseStyle = (style: StyleName): void => {
    const { lengthM, widthM, themes: suited } = styleNamed(style);
    parameters.value = { ...form, length: lengthM.medium, width: widthM.usual };
    adjust('style')(style);
    const wanted = suited && !suited.includes(theme) && draft.value?.isPristine ? { theme: suited[0] } : {};
    // Edited points stay, and take the new style's verges and barriers.
    changeTrack({ ...wanted, ...(!draft.value?.isPristine && { style, paving: undefined }) });
  };
  const run = (action: () => Promise<void>): void => {
    clearTimeout(timer.current);
    void action();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    run(generate);
  };

  return (
    <Panel title="Generator" class="studio-generator">
      <form class="stack" onSubmit={submit}>
        <Segmented label="Mode" options={MODES} value={form.mode} onChange={(mode) => write('mode', mode)} />
        {method === 'circuit' && (
          <Select label="Style" options={STYLE_OPTIONS} value={form.style} onChange={chooseStyle} />
        )}
        <Segmented label="Difficulty" options={DIFFICULTIES} value={form.difficulty} onChange={adjust('difficulty')} />
        <Slider
          label="Length"
          {...ranges.length}
          step={100}
          value={length}
          format={(metres) => `${(metres / 1000).toFixed(1)} km`}
          onChange={adjust('length')}
        />
        {method === 'circuit' && <Toggle label="Bridge" value={form.bridge} onChange={adjust('bridge')} />}
        {form.mode === 'advanced' && (
          <>
            <Slider
              label="Width"
              {...ranges.width}
              value={width}
              format={(metres) => `${metres} m`}
              onChange={adjust('width')}
            />
            <div class="studio-pair">
              <Select label="Method" options={METHODS} value={method} onChange={adjust('method')} />
              <Select
                label="Direction"
                options={DIRECTION_CHOICES}
                value={form.direction}
                onChange={adjust('direction')}
              />
            </div>
          </>
        )}
        {method === 'radial' && (
          <div class="studio-pair">
            {(['points', 'stability'] as const).map((key) => (
              <TextField
                key={key}
                label={key === 'points' ? 'Points' : 'Stability'}
                placeholder="Auto"
                inputMode="decimal"
                value={form[key]}
                onChange={(text) => write(key, text)}
              />
            ))}
          </div>
        )}
        <Select label="Theme" options={themes} value={theme} onChange={(name) => changeTrack({ theme: name })} />
        <TextField
          label="Seed"
          placeholder="Random"
          maxLength={LONGEST_SEED}
          value={form.seed}
          onChange={(seed) => write('seed', seed)}
        />

        <div class="studio-pair">
          <Button type="submit" title="The track for this seed">
            Generate
          </Button>
          <Button icon="refresh" title="A track from a new seed" onClick={() => run(generateAtRandom)}>
            Shuffle
          </Button>
        </div>
      </form>
    </Panel>
  );
}
