import type { JSX } from 'preact';
import type { DailyTrack } from '../../../../../shared/src/protocol/records.ts';
import { useJson } from '../../blocks/browser/use-json.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { formatDate } from '../../blocks/ui/format.ts';
import { LoadingPage, MessagePage } from '../../blocks/ui/page.tsx';
import { StoredTrack } from './track-page.tsx';

export function DailyPage({ day }: { day?: string }): JSX.Element {
  const { data, error, retry } = useJson<DailyTrack>(`/api/daily/${encodeURIComponent(day ?? '')}`);
  if (data) return <StoredTrack key={data.id} stored={data} days={<Days daily={data} />} />;
  if (!error) return <LoadingPage label="Fetching the day’s track…" />;
  const isMissing = error.status === 404 || error.status === 400;
  const message = error.status === 400 ? 'The address must end in a day, such as /daily/2027-01-31.' : error.message;
  return (
    <MessagePage title={isMissing ? 'No track for that day' : 'Track not loaded'} message={message}>
      {isMissing ? (
        <LinkButton variant="primary" href="/daily">
          Today’s track
        </LinkButton>
      ) : (
        <Button variant="primary" onClick={retry}>
          Try again
        </Button>
      )}
      <LinkButton href="/">Home</LinkButton>
    </MessagePage>
  );
}

function Days({ daily: { day, previousDay, nextDay } }: { daily: DailyTrack }): JSX.Element {
  return (
    <nav class="row" aria-label="Days">
      {previousDay && (
        <LinkButton size="small" icon="back" href={`/daily/${previousDay}`} aria-label="The day before" />
      )}
      <b>Track of the day, {formatDate(day)}</b>
      {nextDay ? (
        <LinkButton size="small" icon="next" href={`/daily/${nextDay}`} aria-label="The day after" />
      ) : (
        <span class="muted">A new one comes at midnight UTC.</span>
      )}
    </nav>
  );
}
