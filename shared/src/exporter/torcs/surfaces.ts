import { thousandths } from '../../geometry/scalar.ts';
import { PAVINGS, type Paving, type Trackside } from '../../styles/style.ts';
import { surfacesAt } from '../../track/paving.ts';
import type { Surface } from '../../track/surfaces.ts';
import type { Track } from '../../track/track.ts';
import { metres, number, section, text, type Lines } from './params-xml.ts';

type Barrier = Trackside['barrier'];
export type SurfaceName = Paving | Barrier | 'left kerb' | 'right kerb' | 'pit lane' | 'verge' | 'gravel trap';

/** What TORCS's own tracks give dry asphalt, to which our figures are scaled. */
const ASPHALT_FRICTION = 1.2;
/** This puts our asphalt, verge and gravel trap near TORCS's own. */
const ROLLING_SCALE = 0.1;

/** Each is one of the textures that come with TORCS, and the length of road after which it repeats. */
const TEXTURES: Record<SurfaceName, [file: string, sizeM: number]> = {
  asphalt: ['tr-asphalt_nmm.rgb', 15],
  gravel: ['tr-dirt.rgb', 20],
  snow: ['tr-snow.rgb', 20],
  'left kerb': ['tr-curb-l.rgb', 2],
  'right kerb': ['tr-curb-r.rgb', 2],
  'pit lane': ['tr-concrete_nmm.rgb', 15],
  verge: ['tr-grass6.rgb', 5],
  'gravel trap': ['tr-sand3.rgb', 5],
  rail: ['tr-barrier.rgb', 10],
  wall: ['tr-wall_nmm.rgb', 3],
  tyres: ['tr-tirewall.rgb', 2],
  fence: ['tr-bar.rgb', 10],
};
const BARRIERS: readonly Barrier[] = ['rail', 'wall', 'tyres', 'fence'];

/** Every surface is defined in the file itself, so that it loads from any folder. */
export function surfacesSection(track: Track): Lines {
  const { road, kerb, terrain, runoff } = track.surfaces;
  const roads = PAVINGS.flatMap((paving, index) => {
    const sample = track.paving.indexOf(index);
    return sample < 0 ? [] : ground(paving, surfacesAt(track, sample * track.stepM).road);
  });
  return section(
    'Surfaces',
    roads,
    ground('left kerb', kerb),
    ground('right kerb', kerb),
    ground('pit lane', road),
    ground('verge', terrain),
    ground('gravel trap', runoff),
    // Like TORCS's own, these let a car slide along them: its robots stay stuck on one that grips.
    ...BARRIERS.map((name) => section(name, texture(name), number('friction', 0.05))),
  );
}

function ground(name: SurfaceName, { friction, rollingResistance }: Surface): Lines {
  return section(
    name,
    texture(name),
    number('friction', thousandths(ASPHALT_FRICTION * friction)),
    number('rolling resistance', thousandths(ROLLING_SCALE * rollingResistance)),
  );
}

function texture(name: SurfaceName): Lines {
  const [file, sizeM] = TEXTURES[name];
  return [...text('texture name', file), ...text('texture type', 'continuous'), ...metres('texture size', sizeM)];
}
