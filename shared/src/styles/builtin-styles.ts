import type { Brief } from './brief.ts';
import { GRAND_PRIX, GRAND_PRIX_BRIEF } from './grand-prix.ts';
import { KART, KART_BRIEF } from './kart.ts';
import { RALLY, RALLY_BRIEF } from './rally.ts';
import { SPEEDWAY, SPEEDWAY_BRIEF } from './speedway.ts';
import { STREET, STREET_BRIEF } from './street.ts';
import type { TrackStyle } from './style.ts';

const STYLES = {
  'grand-prix': GRAND_PRIX,
  street: STREET,
  kart: KART,
  rally: RALLY,
  speedway: SPEEDWAY,
} satisfies Record<string, TrackStyle>;

/** Only the generator reads these. As a list of their own, they are left out of the pages' download. */
export const BRIEFS: Record<StyleName, Brief> = {
  'grand-prix': GRAND_PRIX_BRIEF,
  street: STREET_BRIEF,
  kart: KART_BRIEF,
  rally: RALLY_BRIEF,
  speedway: SPEEDWAY_BRIEF,
};

export type StyleName = keyof typeof STYLES;
export const STYLE_NAMES = Object.keys(STYLES) as readonly StyleName[];
export const DEFAULT_STYLE = 'grand-prix';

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
