import type { JSX } from 'preact';
import type { DailyTrack } from '../../../../../shared/src/protocol/records.ts';
import { styleNamed } from '../../../../../shared/src/styles/builtin-styles.ts';
import { exploreAddress, trialAddress } from '../../blocks/browser/addresses.ts';
import { useJson } from '../../blocks/browser/use-json.ts';
import { LinkButton } from '../../blocks/ui/button.tsx';
import { formatLength } from '../../blocks/ui/format.ts';
import { Link } from '../../blocks/ui/link.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import { Pending } from '../../blocks/ui/pending.tsx';
import { Thumbnail } from '../../blocks/ui/track-outline.tsx';
import { TopTimes } from '../../features/records/leaderboard.tsx';
import { ThemeTitle } from '../../features/tracks/themes.tsx';

/** So that a page left open moves on at midnight. */
const REFRESH_MS = 60_000;

export function DailyCard(): JSX.Element {
  const fetched = useJson<DailyTrack>('/api/daily', { refreshMs: REFRESH_MS });
  const daily = fetched.latest;
  const more = (
    <Link class="label" href="/daily" aria-label="More times and earlier days">
      More
    </Link>
  );
  return (
    <Panel title="Track of the day" class="daily-card" actions={more}>
      {daily ? (
        <>
          <div class="daily-track">
            <div aria-hidden="true">
              <Thumbnail outline={daily.outline} />
            </div>
            <div>
              <h3>{daily.name}</h3>
              <p class="label">
                {styleNamed(daily.style).title} · {formatLength(daily.lengthM)} · <ThemeTitle name={daily.theme} />
              </p>
              <div class="row">
                <LinkButton size="small" href={trialAddress(daily.id)}>
                  Time trial
                </LinkButton>
                <LinkButton size="small" href={exploreAddress(daily.id)}>
                  Explore
                </LinkButton>
              </div>
            </div>
          </div>
          <TopTimes key={daily.id} trackId={daily.id} />
        </>
      ) : (
        <Pending fetched={fetched} label="Fetching today’s track…" />
      )}
    </Panel>
  );
}
