import type { Theme } from './theme.ts';
import canyon from './themes/canyon.json' with { type: 'json' };
import cityNight from './themes/city-night.json' with { type: 'json' };
import city from './themes/city.json' with { type: 'json' };
import desert from './themes/desert.json' with { type: 'json' };
import hill from './themes/hill.json' with { type: 'json' };
import lava from './themes/lava.json' with { type: 'json' };
import mountain from './themes/mountain.json' with { type: 'json' };
import snow from './themes/snow.json' with { type: 'json' };

// A test checks these against the schema, so that importing them does not bring zod into a page.
export const BUILTIN_THEMES = [
  hill,
  desert,
  canyon,
  mountain,
  snow,
  lava,
  city,
  cityNight,
] as readonly unknown[] as readonly Theme[];
