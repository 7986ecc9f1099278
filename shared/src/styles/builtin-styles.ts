import { GRAND_PRIX } from './grand-prix.ts';
import { KART } from './kart.ts';
import { DEFAULT_STYLE, STYLE_NAMES, type StyleName } from './names.ts';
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

export function suitsTheme({ themes }: TrackStyle, name: string): boolean {
  return themes?.includes(name) ?? true;
}

/** The styles that suit a car, or all of them if each may bring its own. */
export function stylesFor(carName: string | undefined): StyleName[] {
  return STYLE_NAMES.filter((name) => {
    const { car, otherCars } = STYLES[name];
    return carName === undefined || car === carName || (otherCars?.includes(carName) ?? true);
  });
}
