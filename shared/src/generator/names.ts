import { pick, type Random } from '../geometry/random.ts';
import type { TrackStyle } from '../styles/style.ts';

const words = (list: string): string[] => list.split(' ');

/** Invented places in a few languages: any beginning joins any ending of its own language. */
const LANGUAGES = [
  {
    beginnings: words('Ash Black Bram Cold Elder Fern Hart Hazel Kestrel Lark Marl Oak Raven Red Stan Thorn Wex Wynd'),
    endings: words('bourne brook bury combe dale field ford gate holme hurst mere moor ridge wick worth'),
    forms: ['# Park', '# Circuit', '# Raceway', '# Motor Park', '# Airfield', '# Loop'],
  },
  {
    beginnings: words('Adler Birken Eichen Falken Fichten Hirsch Linden Nebel Raben Silber Tannen Wolfs'),
    endings: words('au bach berg feld heim horn see stein tal wald'),
    forms: ['#ring', '# Ring', '# Motorpark'],
  },
  {
    beginnings: words('Alta Bella Casa Costa Fonte Monte Pietra Porta Riva Rocca Serra Valle'),
    endings: words('bruna chiara dora fiore luna mare nera rossa serena verde'),
    forms: ['Autodromo #', 'Circuito di #', 'Pista #'],
  },
  {
    beginnings: words('Beau Belle Clair Fonte Haute Mar Mont Roche Val Ville'),
    endings: words('brune champ court fleur lac lune mont rive roux vent'),
    forms: ['Circuit de #', 'Autodrome de #', 'Circuit #'],
  },
  {
    beginnings: words('Aka Ao Hana Haya Kami Kita Kuro Mizu Shira Taka Tsuki Yuki'),
    endings: words('hama hara kawa mine mori no saki shima tani yama'),
    forms: ['# Speedway', '# Circuit', '# International'],
  },
];

export function inventName(random: Random, { nameForms }: TrackStyle): string {
  const { beginnings, endings, forms } = pick(random, LANGUAGES);
  return pick(random, nameForms ?? forms).replace('#', pick(random, beginnings) + pick(random, endings));
}
