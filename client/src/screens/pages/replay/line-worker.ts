import { optimiseLine } from '../../../../../shared/src/bots/racing-line.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';

addEventListener('message', ({ data }: MessageEvent<Track>) => postMessage(optimiseLine(data)));
