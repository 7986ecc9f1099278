import { cleanText } from '../../../../../shared/src/text/clean-text.ts';
import { COMMAND_TITLES } from '../../../input/commands.ts';
import type { PadAction } from '../../../input/pads/binding.ts';

const LONGEST_NAME = 60;
/** Firefox puts the vendor's and product's numbers before the name, and Chromium after it. */
const NUMBERS = /^[\da-f]{1,4}-[\da-f]{1,4}-|\((STANDARD GAMEPAD|Vendor:)[^)]*\)$/gi;

export const ACTION_TITLES: Record<PadAction, string> = {
  ...COMMAND_TITLES,
  menu: 'Race menu',
  choose: 'Menus: choose',
  back: 'Menus: back',
  menuUp: 'Menus: up',
  menuDown: 'Menus: down',
  menuLeft: 'Menus: left',
  menuRight: 'Menus: right',
};

export function deviceName(id: string): string {
  return [...cleanText(id.replace(NUMBERS, ''))].slice(0, LONGEST_NAME).join('') || 'Controller';
}
