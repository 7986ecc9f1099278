import { connect } from '#connect';
import { signal } from '@preact/signals';
import type { Scene, ViewOptions } from '../../../frame/frame.ts';
import { runFrameLoop, type Viewer } from '../../features/stage/frame-loop.ts';

const OPTIONS: ViewOptions = {
  follow: 'auto',
  orientation: 'north-up',
  guide: false,
  botSenses: false,
  reducedMotion: false,
  isBackdrop: true,
};

/** Plays the showcase in `host`, silently, marking it `data-playing` while there is a race to see. */
export async function playShowcase(host: HTMLElement, stop: AbortSignal): Promise<void> {
  if (stop.aborted) return;
  const session = await connect({ kind: 'showcase' });
  const viewer: Viewer = {
    painted: signal<Scene>(),
    options: () => OPTIONS,
    onFrame: (_, pose) => host.toggleAttribute('data-playing', pose !== undefined && session.link.peek() === 'live'),
  };
  try {
    if (!stop.aborted) await runFrameLoop(host, session, viewer, stop);
  } finally {
    session.leave();
  }
}
