import { z } from 'zod';
import { formatVersion, oneLine, range, slug, whole } from '../text/data-fields.ts';
import { THEME_NAME } from '../track/track-data.ts';
import { PLANT_KINDS, SCATTERED_KINDS } from './prop-kinds.ts';

const THEME_FORMAT_VERSION = 1;

const colour = z.string({ error: 'must be a colour such as "#4f8a3d"' }).regex(/^#[0-9a-f]{6}$/i);
const colours = z.array(colour, { error: 'must be a list of 1 to 12 colours' }).min(1).max(12);

// The ranges leave a car the grip to race on any theme, and the power to drive out of its gravel.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- zod infers the shape
const surface = (leastFriction: number, mostFriction: number, mostResistance: number) =>
  z.strictObject({
    friction: range(leastFriction, mostFriction),
    rollingResistance: range(0, mostResistance),
    roughness: range(0, 1),
  });

const terrain = z.strictObject({
  /** The texture of open ground. */
  cover: z.enum(['grass', 'sand', 'snow', 'rock', 'ash']),
  noise: z.strictObject({
    amplitudeM: range(0, 120),
    wavelengthM: range(40, 2000),
    octaves: whole(1, 6),
    /** Each octave's strength as a share of the one before. */
    persistence: range(0.1, 0.8),
    /** From 0, rounded hills, to 1, sharp crests. */
    ridges: range(0, 1),
  }),
  /** The height of each step of a stepped landscape, or 0 for none. */
  terraceM: range(0, 40),
  /** What fills the hollows, and the most of the map that it may cover. */
  liquid: z.strictObject({ kind: z.enum(['water', 'ice', 'lava']), share: range(0.01, 0.3) }).nullable(),
});

const palette = z.strictObject({
  /** Open ground by height, evenly spaced from the lowest to the highest. */
  ground: colours,
  /** Steep ground. */
  cliff: colour,
  shore: colour,
  shallows: colour,
  deeps: colour,
  /** Between the road and the barrier. */
  verge: colour,
  road: colour,
  marking: colour,
  kerb: z.tuple([colour, colour], { error: 'must be a list of 2 colours' }),
  runoff: colour,
  barrier: colour,
  foliage: colours,
  rock: colour,
  walls: colours,
  roofs: colours,
  /** Billboards, tents, seats, flags and parked cars. */
  accents: colours,
});

const props = z.strictObject({
  scattered: z.array(z.strictObject({ kind: z.enum(SCATTERED_KINDS), perHectare: range(0, 20) })).max(16),
  forests: z
    .array(
      z.strictObject({
        kind: z.enum(PLANT_KINDS),
        perKm2: range(0, 200),
        generations: whole(1, 4),
        children: whole(2, 6),
        /** How far a first child may be from its parent. Later generations keep closer. */
        spreadM: range(5, 150),
      }),
    )
    .max(8),
  trackside: z.strictObject({
    /** How many corners have a grandstand, besides the one at the start. */
    grandstands: whole(0, 12),
    billboardsPerKm: range(0, 40),
    archesPerKm: range(0, 4),
    crowdsPerKm: range(0, 20),
    campsPerKm: range(0, 8),
    lampsPerKm: range(0, 40),
  }),
});

const light = z.strictObject({
  time: z.enum(['day', 'dusk', 'night']),
  /** The sun, or the moon. Its azimuth is a compass bearing: 0 is north and 90 east. */
  sun: z.strictObject({ colour, strength: range(0, 2), azimuthDeg: range(0, 360), elevationDeg: range(5, 90) }),
  ambient: z.strictObject({ colour, strength: range(0, 2) }),
  lamp: colour,
});

export const themeSchema = z.strictObject({
  version: formatVersion(THEME_FORMAT_VERSION, 'theme'),
  name: slug(THEME_NAME),
  title: oneLine(40),
  landform: z.enum(['city', 'desert', 'hill', 'mountain']),
  terrain,
  palette,
  props,
  light,
  surfaces: z.strictObject({
    road: surface(0.7, 1.05, 0.05),
    kerb: surface(0.6, 1.05, 0.1),
    runoff: surface(0.4, 0.9, 0.45),
    terrain: surface(0.4, 0.9, 0.35),
    barrier: surface(0.1, 0.8, 0.1),
  }),
});

export type Theme = z.infer<typeof themeSchema>;
export type Landform = Theme['landform'];
