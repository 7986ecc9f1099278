import { createNoiseMaps } from '../terrain/noise-maps.ts';
import { createLandscape, type Landscape, type LandscapeRequest } from './landscape.ts';

postMessage('started');
// These depend on nothing, so they are made while the first request is on its way.
const noise = createNoiseMaps();

onmessage = ({ data }: MessageEvent<LandscapeRequest>) => {
  // A rejection would not reach the page, which listens for errors.
  createLandscape(data, noise).then(send, reportError);
};

/** The large maps are handed over, not copied. The noise stays, for the next landscape. */
function send(landscape: Landscape): void {
  const { plants, terrainMaps } = landscape;
  const maps = [plants.pictures, plants.shadows, terrainMaps.relief, terrainMaps.exposure];
  postMessage(landscape, { transfer: maps.map(({ data }) => data.buffer) });
}
