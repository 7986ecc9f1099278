import type { InputHTMLAttributes, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { IconButton } from './button.tsx';
import './fields.css';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  disabled?: boolean;
}

interface Option<Value extends string> {
  value: Value;
  label: string;
}

interface ChoiceProps<Value extends string> extends FieldProps<Value> {
  /** A bare value is its own label. */
  options: readonly (Value | Option<Value>)[];
  /** Explains the chosen one. */
  note?: string;
}

interface RangeProps extends FieldProps<number> {
  min: number;
  max: number;
}

type TextProps = FieldProps<string> &
  Pick<InputHTMLAttributes, 'maxLength' | 'placeholder' | 'inputMode' | 'autofocus' | 'onBlur'>;

function labelled<Value extends string>(option: Value | Option<Value>): Option<Value> {
  return typeof option === 'string' ? { value: option, label: option[0].toUpperCase() + option.slice(1) } : option;
}

export function TextField({ label, onChange, ...rest }: TextProps): JSX.Element {
  return (
    <label class="field">
      <span class="label">{label}</span>
      <input
        class="input"
        type="text"
        dir="auto"
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => onChange(event.currentTarget.value)}
        {...rest}
      />
    </label>
  );
}

/** One of a few options, all in view. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>): JSX.Element {
  const group = useId();
  return (
    <fieldset class="field" disabled={props.disabled}>
      <legend class="label">{props.label}</legend>
      <div class="segments" data-count={props.options.length}>
        {props.options.map(labelled).map(({ value, label }) => (
          <label key={value} class="segment">
            <input type="radio" name={group} checked={value === props.value} onChange={() => props.onChange(value)} />
            {label}
          </label>
        ))}
      </div>
      {props.note && <p class="muted field-note">{props.note}</p>}
    </fieldset>
  );
}

/** One of any number of options. */
export function Select<Value extends string>(props: ChoiceProps<Value>): JSX.Element {
  const id = useId();
  const options = props.options.map(labelled);
  const field = (
    <div class="field select">
      <label class="label" for={id}>
        {props.label}
      </label>
      <select
        id={id}
        class="input"
        value={props.value}
        disabled={props.disabled}
        onChange={(event) => props.onChange(options[event.currentTarget.selectedIndex].value)}
      >
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
  if (!props.note) return field;
  return (
    <div class="field">
      {field}
      <p class="muted field-note">{props.note}</p>
    </div>
  );
}

/** A small whole number. */
export function Stepper({ label, value, min, max, onChange, disabled }: RangeProps): JSX.Element {
  const noun = label.toLowerCase();
  return (
    <fieldset class="field" disabled={disabled}>
      <legend class="label">{label}</legend>
      <div class="stepper">
        <IconButton
          icon="minus"
          size="small"
          label={`Fewer ${noun}`}
          unavailable={value <= min}
          onClick={() => onChange(value - 1)}
        />
        <output class="display" aria-label={label}>
          {value}
        </output>
        <IconButton
          icon="plus"
          size="small"
          label={`More ${noun}`}
          unavailable={value >= max}
          onClick={() => onChange(value + 1)}
        />
      </div>
    </fieldset>
  );
}

interface SliderProps extends RangeProps {
  step?: number;
  format?: (value: number) => string;
}

export function Slider({ label, format = String, onChange, ...range }: SliderProps): JSX.Element {
  const text = format(range.value);
  return (
    <label class="field slider">
      <span class="label">{label}</span>
      <b aria-hidden="true">{text}</b>
      <input
        type="range"
        aria-valuetext={text}
        style={{ '--filled': `${(100 * (range.value - range.min)) / (range.max - range.min)}%` }}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        min={range.min}
        max={range.max}
        step={range.step}
        value={range.value}
        disabled={range.disabled}
      />
    </label>
  );
}

export function Toggle({ label, value, onChange, disabled }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="toggle">
      {label}
      <input
        type="checkbox"
        role="switch"
        checked={value}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}
