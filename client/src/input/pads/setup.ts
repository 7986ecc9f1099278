import { signal } from '@preact/signals';
import { bindingOf } from './saved-pads.ts';

/** The id of the device that is being bound. */
export const idInSetup = signal<string>();

/** Any device that is nobody's pad may turn out to be the pedals. Other players' pads go on working the menus. */
export function isInSetup({ id, mapping }: Gamepad): boolean {
  return idInSetup.value !== undefined && (id === idInSetup.value || (mapping !== 'standard' && !bindingOf(id)));
}
