import { computed, signal } from '@preact/signals';
import { SKILL_SETTINGS } from '../../../../../shared/src/bots/skills.ts';
import type { RoomSettings } from '../../../../../shared/src/protocol/messages.ts';
import { STYLE_NAMES } from '../../../../../shared/src/styles/builtin-styles.ts';
import type { ViewOptions } from '../../../frame/frame.ts';
import { remembered } from '../../../storage/remembered.ts';

const DEFAULT_VOLUME = 0.7;

export const CAMERAS = [
  { value: 'north-up', label: 'North up' },
  { value: 'car-up', label: 'Car up' },
] as const;

export const readOrientation = (stored: unknown): ViewOptions['orientation'] =>
  stored === 'car-up' ? stored : 'north-up';

export const orientation = remembered('camera', readOrientation);
export const guide = remembered('guide', (stored) => stored !== false);
export const muted = remembered('muted', (stored) => stored === true);
export const volume = remembered('volume', (stored) =>
  typeof stored === 'number' && stored >= 0 && stored <= 1 ? stored : DEFAULT_VOLUME,
);

/** For a race against bots that starts at once. */
export const botSkill = remembered<RoomSettings['skill']>(
  'bot-skill',
  (stored) => SKILL_SETTINGS.find((skill) => skill === stored) ?? 'matched',
);

const systemQuery = matchMedia('(prefers-reduced-motion: reduce)');
const systemReducesMotion = signal(systemQuery.matches);
systemQuery.addEventListener('change', ({ matches }) => (systemReducesMotion.value = matches));

const motionOverride = remembered('reduced-motion', (stored) => (typeof stored === 'boolean' ? stored : undefined));

export const reducedMotion = computed(() => motionOverride.value ?? systemReducesMotion.value);

/** Choosing what the system asks for goes back to following the system. */
export function setReducedMotion(reduced: boolean): void {
  motionOverride.value = reduced === systemReducesMotion.value ? undefined : reduced;
}

export function preferredView(): Pick<ViewOptions, 'orientation' | 'guide' | 'reducedMotion'> {
  return { orientation: orientation.value, guide: guide.value, reducedMotion: reducedMotion.value };
}

/** So that a new room does not begin with the style that the last one ended on. */
export const lastStyle = remembered('last-style', (stored) => STYLE_NAMES.find((style) => style === stored));
