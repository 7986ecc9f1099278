import { trackName } from '../../track/track-name.ts';
import type { Track } from '../../track/track.ts';
import { mainTrackSection } from './main-track.ts';
import { metres, number, paramsFile, section, text, type Lines } from './params-xml.ts';
import { laySegments } from './segments.ts';
import { surfacesSection } from './surfaces.ts';

const FORMAT_VERSION = 4;
/** The same for every track, so that no name reaches a path. */
const MODEL_FILE = 'track.ac';
/** On a narrower road the grid is in single file. */
const TWO_ABREAST_M = 7.5;
const GRID_SPACING_M = 7;
/** Trackgen's terrain has a limit on its points, so a longer lap gets a coarser one. */
const TERRAIN_STEPS = 150;
const LEAST_TERRAIN_STEP_M = 20;

/** A track file for TORCS, in which straights and arcs follow our centre line within 0.5 m. */
export function trackToTorcs(track: Track): string {
  const name = trackName(track.data.name) || 'Hairpin track';
  const lap = laySegments(track);
  return paramsFile(
    name,
    section(
      'Header',
      text('name', name),
      text('category', 'road'),
      number('version', FORMAT_VERSION),
      text('author', 'Hairpin'),
      text('description', `${track.style.title}, ${Math.round(track.lengthM)} m`),
    ),
    surfacesSection(track),
    graphicSection(track),
    gridSection(lap.widthM),
    mainTrackSection(lap),
  );
}

function graphicSection({ lengthM }: Track): Lines {
  const stepM = Math.max(LEAST_TERRAIN_STEP_M, lengthM / TERRAIN_STEPS);
  return section(
    'Graphic',
    text('3d description', MODEL_FILE),
    section(
      'Terrain Generation',
      metres('track step', stepM),
      metres('border margin', 8 * stepM),
      metres('border step', 4 * stepM),
      metres('border height', 0),
      text('surface', 'verge'),
    ),
  );
}

/** TORCS itself puts pole on the inside for the first turn. */
function gridSection(widthM: number): Lines {
  const abreast = widthM < TWO_ABREAST_M ? 1 : 2;
  return section(
    'Starting Grid',
    number('rows', abreast),
    metres('distance to start', GRID_SPACING_M),
    metres('distance between columns', abreast * GRID_SPACING_M),
    metres('offset within a column', GRID_SPACING_M),
  );
}
