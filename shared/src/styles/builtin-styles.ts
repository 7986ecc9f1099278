import { GRAND_PRIX } from './grand-prix.ts';
import { KART } from './kart.ts';
import { DEFAULT_STYLE, type StyleName } from './names.ts';
import { RALLY } from './rally.ts';
import { SPEEDWAY } from './speedway.ts';
import { STREET } from './street.ts';
import type { TrackStyle } from './style.ts';

const STYLES: Record<StyleName, TrackStyle> = {
  'grand-prix': GRAND_PRIX,
  street: STREET,
  kart: KART,
  rally: RALLY,
  speedway: SPEEDWAY,
};

export function styleNamed(name: StyleName = DEFAULT_STYLE): TrackStyle {
  return STYLES[name];
}
