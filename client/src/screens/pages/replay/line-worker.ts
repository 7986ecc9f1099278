import { optimiseLine } from '../../../../../shared/src/bots/racing-line.ts';

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof optimiseLine>>) =>
  postMessage(optimiseLine(...data)),
);
