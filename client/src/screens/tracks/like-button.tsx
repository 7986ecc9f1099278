import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Likes } from '../../../../shared/src/protocol/records.ts';
import { fetchSigned } from '../player/identity.ts';
import { authorization } from '../player/token.ts';
import { useJson } from '../ui/api.ts';
import { useAttempt } from '../ui/attempt.ts';
import { Button } from '../ui/button.tsx';
import { plural } from '../ui/format.ts';
import { Notice } from '../ui/status.tsx';

export function LikeButton({ trackId }: { trackId: string }): JSX.Element {
  const url = `/api/tracks/${trackId}/likes`;
  const first = useJson<Likes>(url, { authorization: authorization.value }).data;
  const [changed, setChanged] = useState<Likes>();
  const { isBusy, failure, run } = useAttempt();
  const likes = changed ?? first;
  const toggle = (): void => run(() => fetchSigned<Likes>(likes?.isLiked ? 'DELETE' : 'PUT', url).then(setChanged));
  return (
    <>
      <div class="row">
        <Button size="small" icon="heart" aria-pressed={likes?.isLiked ?? false} aria-busy={isBusy} onClick={toggle}>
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
