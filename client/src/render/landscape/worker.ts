import { createLandscape, type LandscapeRequest } from './landscape.ts';

addEventListener('message', ({ data }: MessageEvent<LandscapeRequest>) => postMessage(createLandscape(data)));
