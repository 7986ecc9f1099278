import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Likes } from '../../../../../shared/src/protocol/records.ts';
import { useJson } from '../../blocks/browser/use-json.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { plural } from '../../blocks/ui/format.ts';
import { Notice } from '../../blocks/ui/status.tsx';
import { token } from '../../features/player/token.ts';
import { fetchSigned } from '../../features/player/identity.ts';

export function LikeButton({ trackId }: { trackId: string }): JSX.Element {
  const url = `/api/tracks/${trackId}/likes`;
  const first = useJson<Likes>(url, { token: token.value }).data;
  const [changed, setChanged] = useState<Likes>();
  const { isBusy, failure, run } = useAttempt();
  const likes = changed ?? first;
  const toggle = (): void => run(() => fetchSigned<Likes>(likes?.liked ? 'DELETE' : 'PUT', url).then(setChanged));
  return (
    <>
      <div class="row">
        <Button size="small" icon="heart" aria-pressed={likes?.liked ?? false} aria-busy={isBusy} onClick={toggle}>
          Like
        </Button>
        <span class="muted" role="status">
          {likes && `${plural(likes.likes, 'like')} · ${plural(likes.races, 'race')}`}
        </span>
      </div>
      {failure && <Notice tone="bad">{failure}</Notice>}
    </>
  );
}
