import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { FLIPS, type Flip } from '../../../../../shared/src/track/flips.ts';
import { trackAddress } from '../../blocks/browser/addresses.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { FLIP_LABELS } from '../../features/tracks/styles.ts';
import { storeFlipped } from '../../features/tracks/track-api.ts';

/** Leads to the page of the same track reversed or mirrored, which has records of its own. */
export function FlipButtons({ trackId }: { trackId: string }): JSX.Element {
  const { route } = useLocation();
  const { isBusy, failure, run } = useAttempt();
  const open = (flip: Flip): void => run(async () => route(trackAddress((await storeFlipped(trackId, flip)).id)));
  return (
    <div class="row">
      {FLIPS.map((flip) => (
        <Button key={flip} size="small" icon={flip} aria-busy={isBusy} onClick={() => open(flip)}>
          {FLIP_LABELS[flip]}
        </Button>
      ))}
      {failure && <span role="alert">{failure}</span>}
    </div>
  );
}
