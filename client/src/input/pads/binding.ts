/** In the order in which they are asked for. */
export const REQUIRED_ACTIONS = ['left', 'right', 'throttle', 'brake'] as const;
export const DRIVING_ACTIONS = [...REQUIRED_ACTIONS, 'handbrake', 'reset'] as const;
export const PAD_ACTIONS = [
  ...DRIVING_ACTIONS,
  'menu',
  'choose',
  'back',
  'menuUp',
  'menuDown',
  'menuLeft',
  'menuRight',
] as const;
export type PadAction = (typeof PAD_ACTIONS)[number];

/** One control, or one direction of it. `device` is the browser's id, which identical devices share. */
export type PadInput = { device: string; index: number } & (
  | { kind: 'button' }
  | { kind: 'axis'; rest: number; full: number }
  /** A d-pad on a single axis. Its positions go clockwise from 0, which is up, to 7. */
  | { kind: 'hat'; position: number }
);

export type PadInputs = Partial<Record<PadAction, PadInput>>;

/** How one player's controller drives. It may span devices, as a wheel and its pedals do. */
export interface PadBinding {
  /** A wheel steers in proportion, with next to no dead zone. */
  steering: 'stick' | 'wheel';
  inputs: PadInputs;
}

/** The first is the one that steers, and stands for them all. */
export function devicesOf({ inputs }: Pick<PadBinding, 'inputs'>): string[] {
  return [...new Set(PAD_ACTIONS.flatMap((action) => inputs[action]?.device ?? []))];
}

export function isComplete(inputs: PadInputs): boolean {
  return REQUIRED_ACTIONS.every((action) => inputs[action]);
}

/** The control that uses an item. That for choosing in menus has no other job in a race. */
export function itemActionOf(inputs: PadInputs): PadAction {
  return inputs.choose ? 'choose' : 'handbrake';
}

export function inputName(input: PadInput): string {
  if (input.kind === 'button') return `Button ${input.index + 1}`;
  if (input.kind === 'hat') return `D-pad ${'↑↗→↘↓↙←↖'[input.position]}`;
  return `Axis ${input.index + 1}${input.rest ? '' : input.full < 0 ? '−' : '+'}`;
}
