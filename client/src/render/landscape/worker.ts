import { createLandscape, type LandscapeRequest } from './landscape.ts';

onmessage = ({ data }: MessageEvent<LandscapeRequest>) => {
  // A rejection would not reach the page, which listens for errors.
  createLandscape(data).then((landscape) => postMessage(landscape), reportError);
};
