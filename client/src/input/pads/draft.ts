import {
  devicesOf,
  DRIVING_ACTIONS,
  PAD_ACTIONS,
  type PadAction,
  type PadBinding,
  type PadInput,
  type PadInputs,
} from './binding.ts';

const WHEEL_NAMES = /wheel|racing|driving|fanatec|moza|simagic|simucube|\b(G2[579]|G92[03]|T\d{3}|TMX)/i;

/** The action that already has this input. Driving and the menus may share one, as they are never worked at once. */
export function clashOf(inputs: PadInputs, action: PadAction, input: PadInput): PadAction | undefined {
  const drives = (each: PadAction): boolean => DRIVING_ACTIONS.some((driving) => driving === each);
  return PAD_ACTIONS.find((other) => {
    const isRival = other !== action && (action === 'menu' || other === 'menu' || drives(action) === drives(other));
    const taken = inputs[other];
    return isRival && taken && identity(taken) === identity(input);
  });
}

/** A first guess, which the player can change. */
export function guessSteering(inputs: PadInputs): PadBinding['steering'] {
  const { left } = inputs;
  if (left?.kind !== 'axis') return 'stick';
  // A stick is always pushed to its end.
  const isWheel = WHEEL_NAMES.test(left.device) || devicesOf({ inputs }).length > 1 || Math.abs(left.full) < 0.7;
  return isWheel ? 'wheel' : 'stick';
}

/** The two halves of an axis are two inputs, as with combined pedals. */
function identity(input: PadInput): string {
  const way = input.kind === 'axis' ? input.full > input.rest : input.kind === 'hat' && input.position;
  return `${input.kind} ${input.index} ${way} ${input.device}`;
}
