import type { JSX } from 'preact';
import { worstCorners } from '../../../../../../shared/src/track/corner-losses.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { CORNER_NAMES } from '../../../features/tracks/styles.ts';
import { practiceAddress } from '../address.ts';
import type { Send } from '../seat/send.ts';

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** Where the player lost most time to the racing line, and the way to a track full of such corners. */
export function PracticeOffer({ view, send }: { view: RoomView; send: Send }): JSX.Element | null {
  const worst = worstCorners(view.me?.cornerLosses ?? {}).at(0);
  if (!worst) return null;
  const [kind, lost] = worst;
  const candidate = view.ballot.find(({ richIn }) => richIn === kind);
  const label = `Practise ${CORNER_NAMES[kind]}`;
  // Leaving this page gives up the seat, which matters among friends or in a cup.
  const target = view.players.length > 1 || view.cup ? '_blank' : undefined;

  return (
    <div class="made-for-you">
      <p>
        You lose most time in <b>{CORNER_NAMES[kind]}</b>: they take you {percent(lost)} longer than on an ideal lap.
      </p>
      {candidate ? (
        <Button
          size="small"
          aria-pressed={candidate.voters.includes(view.sessionId)}
          onClick={() => send('vote', { trackId: candidate.trackId })}
        >
          {label}
        </Button>
      ) : (
        <LinkButton size="small" href={practiceAddress(view.settings, kind)} target={target}>
          {label}
        </LinkButton>
      )}
    </div>
  );
}
