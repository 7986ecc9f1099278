import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { trialAddress } from '../../blocks/browser/addresses.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { LoadingPage, MessagePage } from '../../blocks/ui/page.tsx';
import { profile } from '../../features/player/profile.ts';
import { token } from '../../features/player/token.ts';
import { FailurePage } from '../../features/visit/failure.tsx';
import { useSession } from '../../features/visit/use-session.ts';
import { TrialScreen } from './trial-screen.tsx';

const ENDED = `${HAS_SERVER ? 'The connection to the server' : 'This time trial'} has ended. Laps that were shown as saved are kept.`;

export function TrialPage({ id }: { id: string }): JSX.Element {
  const car: string | undefined = useLocation().query.car;
  return <Visit key={`${id} ${car}`} trackId={id} car={car} />;
}

function Visit({ trackId, car }: { trackId: string; car: string | undefined }): JSX.Element {
  const { session, failure, giveUp, retry } = useSession(() => ({
    kind: 'trial',
    options: { ...profile.peek(), trackId, ...(car && { car }), token: token.peek() },
  }));
  if (failure && ['refused', 'closed', 'lost', 'gone'].includes(failure.kind)) {
    const isRefused = failure.kind === 'refused';
    return (
      <MessagePage
        title={isRefused ? 'No time trial here' : 'Time trial stopped'}
        message={(isRefused && failure.reason) || ENDED}
      >
        {!isRefused && (
          <Button variant="primary" onClick={retry}>
            Try again
          </Button>
        )}
        <LinkButton variant={isRefused ? 'primary' : 'secondary'} href="/daily">
          Track of the day
        </LinkButton>
        <LinkButton href="/">Home</LinkButton>
      </MessagePage>
    );
  }
  if (failure) return <FailurePage failure={failure} address={trialAddress(trackId, car)} onRetry={retry} />;
  if (!session) return <LoadingPage label="Clearing the track…" />;
  return <TrialScreen session={session} onFailure={giveUp} />;
}
